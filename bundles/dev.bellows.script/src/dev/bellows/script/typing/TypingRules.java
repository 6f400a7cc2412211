package dev.bellows.script.typing;

/** The ids of what resolving and typing report. */
public final class TypingRules {
    public static final String UNKNOWN_TYPE = "unknown-type";
    public static final String UNKNOWN_NAME = "unknown-name";
    public static final String UNKNOWN_MEMBER = "unknown-member";
    public static final String LATER_MODULE = "later-module";
    public static final String TEMPLATE_ARGUMENTS = "template-arguments";
    public static final String ARGUMENT_COUNT = "argument-count";
    public static final String ARGUMENT_NAME = "argument-name";
    public static final String ARGUMENT_TYPE = "argument-type";
    public static final String TYPE_MISMATCH = "type-mismatch";
    public static final String INVALID_OPERATION = "invalid-operation";
    public static final String NOT_ASSIGNABLE = "not-assignable";
    public static final String NEEDS_OBJECT = "needs-object";
    public static final String INACCESSIBLE = "inaccessible-member";
    public static final String RETURN_VALUE = "return-value";
    public static final String MISPLACED_JUMP = "misplaced-jump";
    public static final String DUPLICATE = "duplicate-declaration";
    public static final String TOO_LARGE = "script-too-large";

    private TypingRules() {}
}
