package dev.bellows.script.symbols;

/** The types that the language itself needs. Every program has them, from the game or else from the stand-ins. */
public record CoreTypes(
        ClassType root,
        ClassType managed,
        ClassType integer,
        ClassType floating,
        ClassType bool,
        ClassType string,
        ClassType vector,
        ClassType typename,
        ClassType func) {
    static CoreTypes of(TypeTable types) {
        return new CoreTypes(
                find(types, "Class"),
                find(types, "Managed"),
                find(types, "int"),
                find(types, "float"),
                find(types, "bool"),
                find(types, "string"),
                find(types, "vector"),
                find(types, "typename"),
                find(types, "func"));
    }

    private static ClassType find(TypeTable types, String name) {
        ClassSymbol symbol = types.classNamed(name);
        if (symbol == null) {
            throw new IllegalStateException("the built-in declarations lack " + name);
        }
        return symbol.type();
    }
}
