package dev.bellows.script.syntax;

/** The kinds of token. Each has the spelling of a keyword of the grammar, or else the name of one of its terminals. */
public enum Kind {
    ID,
    INT,
    FLOAT,
    STRING,
    END_OF_FILE,
    /** Characters that are no token of the language. */
    INVALID,

    TYPES_OPEN,
    TYPES_CLOSE,
    CAST_OPEN,
    LIST_OPEN,
    CLASS_START,
    ENUM_START,
    TYPEDEF_START,
    FUNCTION_START,
    VARIABLES_START,
    TYPE_START,
    ARGUMENT_NAME,
    IF_END,
    MISSING,

    PRIVATE("private", Role.MODIFIER),
    PROTECTED("protected", Role.MODIFIER),
    STATIC("static", Role.MODIFIER),
    CONST("const", Role.MODIFIER),
    OVERRIDE("override", Role.MODIFIER),
    MODDED("modded", Role.MODIFIER),
    EVENT("event", Role.MODIFIER),
    PROTO("proto", Role.MODIFIER),
    OWNED("owned", Role.MODIFIER),
    REF("ref", Role.MODIFIER),
    AUTOPTR("autoptr", Role.MODIFIER),
    REFERENCE("reference", Role.MODIFIER),
    NOTNULL("notnull", Role.MODIFIER),
    OUT("out", Role.MODIFIER),
    INOUT("inout", Role.MODIFIER),
    SEALED("sealed", Role.MODIFIER_OR_NAME),
    NATIVE("native", Role.MODIFIER_OR_NAME),
    EXTERNAL("external", Role.MODIFIER_OR_NAME),
    VOLATILE("volatile", Role.MODIFIER_OR_NAME),
    LOCAL("local", Role.MODIFIER_OR_NAME),

    CLASS("class", Role.KEYWORD),
    ENUM("enum", Role.KEYWORD),
    TYPEDEF("typedef", Role.KEYWORD),
    EXTENDS("extends", Role.KEYWORD),
    IF("if", Role.STATEMENT),
    ELSE("else", Role.STATEMENT),
    FOR("for", Role.STATEMENT),
    FOREACH("foreach", Role.STATEMENT),
    WHILE("while", Role.STATEMENT),
    SWITCH("switch", Role.STATEMENT),
    CASE("case", Role.STATEMENT),
    RETURN("return", Role.STATEMENT),
    BREAK("break", Role.STATEMENT),
    CONTINUE("continue", Role.STATEMENT),
    DELETE("delete", Role.STATEMENT),
    DEFAULT("default", Role.KEYWORD_OR_NAME),
    THREAD("thread", Role.KEYWORD_OR_NAME),
    NEW("new", Role.KEYWORD),
    TRUE("true", Role.KEYWORD),
    FALSE("false", Role.KEYWORD),
    NULL("null", Role.KEYWORD),
    THIS("this", Role.KEYWORD),
    SUPER("super", Role.KEYWORD),

    OPEN_BRACE("{", Role.SIGN),
    CLOSE_BRACE("}", Role.SIGN),
    OPEN_PAREN("(", Role.SIGN),
    CLOSE_PAREN(")", Role.SIGN),
    OPEN_BRACKET("[", Role.SIGN),
    CLOSE_BRACKET("]", Role.SIGN),
    SEMICOLON(";", Role.SIGN),
    COMMA(",", Role.SIGN),
    COLON(":", Role.SIGN),
    DOT(".", Role.SIGN),
    QUESTION("?", Role.SIGN),
    NOT("!", Role.SIGN),
    TILDE("~", Role.SIGN),
    INCREMENT("++", Role.SIGN),
    DECREMENT("--", Role.SIGN),

    OR("||", Role.BINARY),
    AND("&&", Role.BINARY),
    BIT_OR("|", Role.BINARY),
    BIT_XOR("^", Role.BINARY),
    BIT_AND("&", Role.BINARY),
    EQUAL("==", Role.BINARY),
    NOT_EQUAL("!=", Role.BINARY),
    LESS("<", Role.BINARY),
    LESS_OR_EQUAL("<=", Role.BINARY),
    GREATER(">", Role.BINARY),
    GREATER_OR_EQUAL(">=", Role.BINARY),
    SHIFT_LEFT("<<", Role.BINARY),
    SHIFT_RIGHT(">>", Role.BINARY),
    PLUS("+", Role.BINARY),
    MINUS("-", Role.BINARY),
    TIMES("*", Role.BINARY),
    DIVIDE("/", Role.BINARY),
    REMAINDER("%", Role.BINARY),

    ASSIGN("=", Role.ASSIGNMENT),
    PLUS_ASSIGN("+=", Role.ASSIGNMENT),
    MINUS_ASSIGN("-=", Role.ASSIGNMENT),
    TIMES_ASSIGN("*=", Role.ASSIGNMENT),
    DIVIDE_ASSIGN("/=", Role.ASSIGNMENT),
    REMAINDER_ASSIGN("%=", Role.ASSIGNMENT),
    BIT_OR_ASSIGN("|=", Role.ASSIGNMENT),
    BIT_AND_ASSIGN("&=", Role.ASSIGNMENT),
    BIT_XOR_ASSIGN("^=", Role.ASSIGNMENT),
    SHIFT_LEFT_ASSIGN("<<=", Role.ASSIGNMENT),
    SHIFT_RIGHT_ASSIGN(">>=", Role.ASSIGNMENT);

    private enum Role {
        TERMINAL,
        MODIFIER,
        MODIFIER_OR_NAME,
        KEYWORD,
        KEYWORD_OR_NAME,
        STATEMENT,
        SIGN,
        BINARY,
        ASSIGNMENT
    }

    private final String spelling;
    private final Role role;

    Kind() {
        this("", Role.TERMINAL);
    }

    Kind(String spelling, Role role) {
        this.spelling = spelling;
        this.role = role;
    }

    /** The text of every token of this kind, or empty when it has no fixed text. */
    public String spelling() {
        return spelling;
    }

    public boolean isKeyword() {
        return role != Role.TERMINAL && !isSign();
    }

    public boolean isSign() {
        return role == Role.SIGN || isInfix();
    }

    boolean isModifier() {
        return role == Role.MODIFIER || role == Role.MODIFIER_OR_NAME;
    }

    /** Whether this is a name, or one of the keywords that are not reserved. */
    boolean canBeName() {
        return this == ID || role == Role.MODIFIER_OR_NAME || role == Role.KEYWORD_OR_NAME;
    }

    boolean isStatementKeyword() {
        return role == Role.STATEMENT;
    }

    boolean isAssignment() {
        return role == Role.ASSIGNMENT;
    }

    boolean isInfix() {
        return role == Role.BINARY || role == Role.ASSIGNMENT;
    }

    boolean isPrefix() {
        return this == NOT || this == MINUS || this == TILDE || this == PLUS || this == INCREMENT || this == DECREMENT;
    }

    boolean isLiteral() {
        return this == INT || this == STRING || this == FLOAT || this == TRUE || this == FALSE || this == NULL;
    }

    /** Whether a value can start so, leaving aside brace lists and prefix operators. */
    boolean startsOperand() {
        return canBeName() || isLiteral() || this == OPEN_PAREN || this == THIS || this == SUPER || this == NEW;
    }
}
