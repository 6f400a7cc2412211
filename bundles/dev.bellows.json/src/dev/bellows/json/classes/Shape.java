package dev.bellows.json.classes;

import dev.bellows.core.io.Limits;
import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Modifier;
import java.util.Optional;

/**
 * A script type as JSON sees it.
 *
 * @param element the type of the items of a list or of the values of a map
 */
public record Shape(Form form, Type type, Type element) {
    /** What stands for a type in JSON. */
    public enum Form {
        INT("a whole number"),
        FLOAT("a number"),
        BOOL("true or false"),
        STRING("a string"),
        VECTOR("an array of three numbers"),
        /** An array of either kind, or a set. */
        LIST("an array"),
        MAP("an object"),
        OBJECT("an object"),
        /** A type that is unknown, or whose data only the engine has. */
        OPAQUE("anything");

        private final String phrase;

        Form(String phrase) {
            this.phrase = phrase;
        }

        /** What it takes, within a sentence. */
        public String phrase() {
            return phrase;
        }
    }

    public static Shape of(Type type) {
        if (type instanceof Type.StaticArray array) {
            return new Shape(array.alias().isEmpty() ? Form.LIST : Form.OPAQUE, type, array.element());
        }
        ClassType container = type instanceof ClassType named ? named.asContainer() : null;
        if (container != null) {
            boolean isMap = container.symbol().name().equals("map");
            return new Shape(isMap ? Form.MAP : Form.LIST, type, container.argument(isMap ? 1 : 0));
        }
        Form form = switch (type.category()) {
            case INT -> Form.INT;
            case FLOAT -> Form.FLOAT;
            case BOOL -> Form.BOOL;
            case STRING -> Form.STRING;
            case VECTOR -> Form.VECTOR;
            case OBJECT, OPEN ->
                type instanceof ClassType named && !isEngines(named.symbol()) ? Form.OBJECT : Form.OPAQUE;
            default -> Form.OPAQUE;
        };
        return new Shape(form, type, Type.Special.UNKNOWN);
    }

    /** A class with the engine's methods and no fields, such as {@code Color}, keeps its data out of sight. */
    private static boolean isEngines(ClassSymbol type) {
        return Lineage.fields(type).isEmpty()
                && Lineage.layers(type).stream()
                        .flatMap(layer -> layer.methods().stream())
                        .anyMatch(method -> method.has(Modifier.PROTO));
    }

    /** The class of the objects in a value of this type, through any lists and maps. */
    public Optional<ClassType> objectClass() {
        Shape shape = this;
        for (int depth = 0; depth < Limits.NESTING && (shape.form == Form.LIST || shape.form == Form.MAP); depth++) {
            shape = of(shape.element);
        }
        return shape.form == Form.OBJECT && shape.type instanceof ClassType named
                ? Optional.of(named)
                : Optional.empty();
    }

    /** Whether it is a map whose keys are ints or items of an enum. */
    public boolean hasIntKeys() {
        ClassType container = type instanceof ClassType named ? named.asContainer() : null;
        return form == Form.MAP && container != null && container.argument(0).category() == Category.INT;
    }

    /** Whether it is a map or a set, which {@code JsonApiStruct} is not documented to take. */
    public boolean isMapOrSet() {
        ClassType container = type instanceof ClassType named ? named.asContainer() : null;
        return container != null && !container.symbol().name().equals("array");
    }
}
