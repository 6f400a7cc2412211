package dev.bellows.script.syntax;

/** The ids of the rules that need only one file's text. */
public final class SyntaxRules {
    public static final String SYNTAX = "script-syntax";
    public static final String DIRECTIVE = "script-directive";
    public static final String UNCLOSED_CONDITIONAL = "unclosed-ifdef";
    public static final String NESTED_FUNCTION = "nested-function";
    public static final String CONDITIONAL_OPERATOR = "conditional-operator";
    public static final String SPLIT_EXPRESSION = "split-expression";
    public static final String TOLERATED = "tolerated-syntax";
    public static final String TOO_DEEP = "script-too-deep";

    private SyntaxRules() {}
}
