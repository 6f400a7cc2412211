package dev.bellows.tasks.words;

import dev.bellows.core.diagnostics.Problem;

/** Words of a plan make no sense. The message says what was expected. */
public final class WordException extends RuntimeException {
    public static final String SYNTAX_RULE = "task-plan-syntax";

    private final transient Problem problem;

    public WordException(String rule, String message, int offset, int length) {
        super(message, null, false, false);
        problem = Problem.error(rule, message, offset, length);
    }

    public Problem problem() {
        return problem;
    }
}
