package dev.bellows.script.view;

/** What a stretch of script is, as far as its own file tells. */
public enum Colour {
    KEYWORD,
    PRIMITIVE_TYPE,
    STRING,
    NUMBER,
    COMMENT,
    DOC_COMMENT,
    DIRECTIVE,
    /** A class, enum or typedef, where it is declared and where it is used as a type. */
    TYPE,
    ATTRIBUTE,
    FUNCTION_DECLARATION,
    FUNCTION_CALL,
    /** A field or global, where it is declared. */
    FIELD,
    /** A constant or enum item, where it is declared. */
    CONSTANT,
    /** A parameter where it is declared, and the name of a named argument. */
    PARAMETER,
    /** A local, where it is declared. */
    LOCAL
}
