package dev.bellows.script.syntax;

import dev.bellows.core.diagnostics.Problem;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Knows whether a file has too few or too many '}', and places the blame by indentation. In a file whose braces
 * balance, indentation means nothing.
 */
final class Braces {
    private final TokenCursor cursor;
    private final SyntaxProblems problems;
    /** The openers that have no closer; negative for spare closers. */
    private int unclosed;

    private final boolean unbalanced;

    private @Nullable Token closedTooFarLeft;
    private @Nullable Token closerTooFarRight;
    private int reportedAt = -1;

    Braces(Token[] tokens, TokenCursor cursor, SyntaxProblems problems) {
        this.cursor = cursor;
        this.problems = problems;
        for (Token token : tokens) {
            unclosed += token.kind() == Kind.OPEN_BRACE ? 1 : token.kind() == Kind.CLOSE_BRACE ? -1 : 0;
        }
        unbalanced = unclosed != 0;
    }

    /** Whether the file has a fault in its braces, which can put sound code in a place where it may not stand. */
    boolean isUnbalanced() {
        return unbalanced;
    }

    boolean lacksCloser() {
        return unclosed > 0;
    }

    boolean hasSpareCloser() {
        return unclosed < 0;
    }

    /** A declaration starts, and what came before it was in order. */
    void forgetSuspects() {
        closedTooFarLeft = null;
        closerTooFarRight = null;
    }

    /** Whether the '}' at the cursor is better taken for a spare one than for the end of a function or class. */
    boolean isSpare(Token opener) {
        Token closer = cursor.next();
        return hasSpareCloser() && (isRightOf(closer, opener) || cursor.kind(1).isStatementKeyword());
    }

    /** Keeps the '}' at the cursor as the end of a block. */
    void close(Token opener) {
        Token closer = cursor.next();
        if (closedTooFarLeft == null && closer.startsLine() && closer.indent() < opener.indent()) {
            closedTooFarLeft = opener;
        }
        if (closerTooFarRight == null && isRightOf(closer, opener)) {
            closerTooFarRight = closer;
        }
        cursor.keep();
    }

    /** Ends a block whose '}' is missing. Blocks that end at the same place share one error. */
    void supplyCloser(Token opener) {
        Token suspect = closedTooFarLeft;
        if (reportedAt != cursor.position()) {
            report(suspect == null ? opener : suspect, "this '{' is never closed; add its '}'");
        }
        reportedAt = cursor.position();
        unclosed--;
        cursor.supply(Kind.CLOSE_BRACE);
    }

    /** Goes on as if a block had begun with '{'. The caller has reported it. */
    void supplyOpener() {
        unclosed++;
        cursor.supply(Kind.OPEN_BRACE);
    }

    void dropSpareCloser() {
        Token suspect = closerTooFarRight;
        report(suspect == null ? cursor.next() : suspect, "this '}' has no '{' to close");
        unclosed++;
        cursor.drop();
    }

    private void report(Token brace, String message) {
        if (!problems.swallowedBrace()
                && !(cursor.is(Kind.END_OF_FILE)
                        && problems.swallowedEnd(cursor.next().end()))) {
            cursor.report(Problem.error(SyntaxRules.SYNTAX, message, brace.offset(), brace.end() - brace.offset()));
        }
        forgetSuspects();
    }

    private static boolean isRightOf(Token closer, Token opener) {
        return closer.startsLine() && closer.indent() > opener.indent();
    }
}
