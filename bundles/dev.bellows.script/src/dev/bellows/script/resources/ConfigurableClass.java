package dev.bellows.script.resources;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Modifier;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The keys that a resource can give an object of a script class.
 *
 * @param attributes the fields that have an attribute, inherited ones included
 * @param plainFields the other fields
 * @param hasEngineKeys whether it descends from a class of the engine, whose keys no script declares
 */
record ConfigurableClass(Set<String> attributes, Set<String> plainFields, boolean hasEngineKeys) {
    /** The engine's classes that have no keys. */
    private static final Set<String> ROOTS = Set.of("Class", "Managed", "ScriptAndConfig");

    /** Empty for a class of the engine, and for one of which something is not known. */
    static Optional<ConfigurableClass> of(Program program, String name) {
        ClassSymbol type = program.types().classNamed(name);
        if (type == null || type.isEnum() || isEngines(type) || !type.hasKnownAncestry()) {
            return Optional.empty();
        }
        Set<String> attributes = new HashSet<>();
        Set<String> plainFields = new HashSet<>();
        boolean hasEngineKeys = false;
        for (ClassSymbol step = type; step != null; step = step.baseSymbol()) {
            if (program.isDoubtful(step.name()) || step.layers().getFirst().isModded()) {
                return Optional.empty();
            }
            hasEngineKeys |= isEngines(step) && !ROOTS.contains(step.name());
            addFields(step, attributes, plainFields);
            // What all instances of an entity or component share is declared in a second class and saved in the same
            // block.
            for (ClassSymbol shared = program.types().classNamed(step.name() + "Class");
                    shared != null;
                    shared = shared.baseSymbol()) {
                addFields(shared, attributes, plainFields);
            }
        }
        return Optional.of(new ConfigurableClass(attributes, plainFields, hasEngineKeys));
    }

    /** Mods derive attributes of their own from the game's, so any attribute counts. */
    private static void addFields(ClassSymbol type, Set<String> attributes, Set<String> plainFields) {
        for (ClassLayer layer : type.layers()) {
            for (VariableSymbol field : layer.fields()) {
                (field.header().attributes().isEmpty() ? plainFields : attributes).add(field.name());
            }
        }
    }

    /** The game's scripts mirror the engine's classes in folders called {@code generated}. */
    private static boolean isEngines(ClassSymbol type) {
        return type.unit().isBuiltIn()
                || type.unit().path().contains("/generated/")
                || type.layers().getFirst().info().methods().stream()
                        .anyMatch(method -> method.header().has(Modifier.PROTO));
    }
}
