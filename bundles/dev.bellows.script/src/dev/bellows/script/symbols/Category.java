package dev.bellows.script.symbols;

/** What operators and conversions need to know of a type. */
public enum Category {
    /** Also enums. */
    INT,
    FLOAT,
    BOOL,
    STRING,
    VECTOR,
    TYPENAME,
    FUNCTION,
    OBJECT,
    STATIC_ARRAY,
    LIST,
    NULL,
    VOID,
    /** Could be anything: a template parameter, a {@code void} parameter or something that did not resolve. */
    OPEN;

    public boolean isNumber() {
        return this == INT || this == FLOAT || this == BOOL;
    }

    /** The category of the core class of a name, or {@link #OBJECT}. */
    static Category ofCoreClass(String name) {
        return switch (name) {
            case "int" -> INT;
            case "float" -> FLOAT;
            case "bool" -> BOOL;
            case "string" -> STRING;
            case "vector" -> VECTOR;
            case "typename" -> TYPENAME;
            case "func" -> FUNCTION;
            default -> OBJECT;
        };
    }
}
