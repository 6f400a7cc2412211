package dev.bellows.script.syntax;

import dev.bellows.core.diagnostics.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** The problems of one text, and what later stages must know of them to report each cause once. */
final class SyntaxProblems {
    /** More than this many problems mean that the file is no script; the rest are summed up. */
    private static final int MOST = 100;

    private final String text;
    private final List<Problem> problems = new ArrayList<>();
    private final BitSet faulty = new BitSet();
    private int swallowedEnd = -1;
    private boolean swallowedBrace;

    SyntaxProblems(String text) {
        this.text = text;
    }

    void add(Problem problem) {
        if (problems.size() < MOST) {
            problems.add(problem);
        } else if (problems.size() == MOST) {
            String message = "more than " + MOST + " syntax problems; the rest are not listed";
            problems.add(Problem.error(SyntaxRules.SYNTAX, message, problem.offset(), problem.length()));
        }
    }

    /** An error in a token, which excuses whatever else is wrong with its statement. */
    void tokenError(String message, int offset, int length) {
        if (offset == 0 || !faulty.get(offset - 1)) {
            add(Problem.error(SyntaxRules.SYNTAX, message, offset, length));
        }
        faulty.set(offset, offset + length);
    }

    /** An unclosed string or comment, which may have taken in brackets that were meant as code. */
    void swallowingError(String message, int offset, int length, int end) {
        tokenError(message, offset, length);
        swallowedEnd = end;
        swallowedBrace |= text.indexOf('{', offset, end) >= 0 || text.indexOf('}', offset, end) >= 0;
    }

    boolean hasTokenError(int from, int to) {
        int first = faulty.nextSetBit(from);
        return first >= 0 && first < to;
    }

    boolean swallowedEnd(int end) {
        return swallowedEnd == end;
    }

    boolean swallowedBrace() {
        return swallowedBrace;
    }

    List<Problem> sorted() {
        problems.sort(Comparator.comparingInt(Problem::offset));
        return List.copyOf(problems);
    }
}
