package dev.bellows.json.classes;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Type;
import java.util.Optional;

/** The type that a file is loaded into, and by what. */
public record Target(ScriptClasses classes, Type type, Mechanism mechanism) {
    /** @param mechanism otherwise the usual one for the type */
    public static Target of(ScriptClasses classes, String written, Optional<Mechanism> mechanism)
            throws ScriptClasses.UnknownTypeException {
        Type type = classes.resolve(written);
        Mechanism usual = Mechanism.usualFor(type, classes.program());
        boolean mayBeStruct = usual == Mechanism.STRUCT || type.category() == Category.OPEN;
        if (mechanism.equals(Optional.of(Mechanism.STRUCT)) && !mayBeStruct) {
            throw new ScriptClasses.UnknownTypeException(written + " does not extend " + Lineage.STRUCT);
        }
        return new Target(classes, type, mechanism.orElse(usual));
    }

    /** The class of a shape whose form is an object. */
    public JsonClass classOf(Shape shape) {
        return classes.of((ClassType) shape.type(), mechanism);
    }

    @Override
    public String toString() {
        return type + ", through " + mechanism.label();
    }
}
