package dev.bellows.json.generate;

import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.script.symbols.Program;
import java.util.Optional;
import java.util.stream.Stream;

/** What classes are generated for. The contexts were renamed in Arma Reforger 1.7. */
public enum Flavour {
    STRUCT("struct", "JsonApiStruct", Mechanism.STRUCT),
    CONTEXT_1_7("context-1.7", "Save and load contexts, Reforger 1.7 and later", Mechanism.CONTEXT),
    CONTEXT_1_6("context-1.6", "Save and load contexts, Reforger up to 1.6", Mechanism.CONTEXT),
    DAYZ("dayz", "DayZ's JsonFileLoader", Mechanism.SERIALIZER);

    private final String id;
    private final String label;
    private final Mechanism mechanism;

    Flavour(String id, String label, Mechanism mechanism) {
        this.id = id;
        this.label = label;
        this.mechanism = mechanism;
    }

    /** The flavour of an id, where {@code context} means the contexts that the program's game has. */
    public static Optional<Flavour> named(String id, Program program) {
        if (id.equals(Mechanism.CONTEXT.id())) {
            return Optional.of(contextsOf(program));
        }
        return Stream.of(values()).filter(flavour -> flavour.id.equals(id)).findFirst();
    }

    /** In Reforger that is {@code JsonApiStruct}, unless the sample is an array, which that cannot take. */
    public static Flavour usualFor(Program program, JsonValue sample) {
        return program.isDayZ() ? DAYZ : sample instanceof JsonArray ? contextsOf(program) : STRUCT;
    }

    private static Flavour contextsOf(Program program) {
        boolean old = program.types().symbol("JsonLoadContext") == null
                && program.types().symbol("SCR_JsonLoadContext") != null;
        return old ? CONTEXT_1_6 : CONTEXT_1_7;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public Mechanism mechanism() {
        return mechanism;
    }
}
