package dev.bellows.json.classes;

import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Type;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which the games fill an object from JSON. Each has rules of its own. */
public enum Mechanism {
    STRUCT("struct", "JsonApiStruct"),
    CONTEXT("context", "a load context"),
    SERIALIZER("dayz", "JsonSerializer");

    private final String id;
    private final String label;

    Mechanism(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public static Optional<Mechanism> named(String id) {
        return Stream.of(values()).filter(mechanism -> mechanism.id.equals(id)).findFirst();
    }

    /** The one that a type is most likely written for. */
    public static Mechanism usualFor(Type type, Program program) {
        if (type instanceof ClassType named && Lineage.isStruct(named.symbol())) {
            return STRUCT;
        }
        return program.isDayZ() ? SERIALIZER : CONTEXT;
    }

    /** Its name in options and settings. */
    public String id() {
        return id;
    }

    /** Its name within a sentence. */
    public String label() {
        return label;
    }
}
