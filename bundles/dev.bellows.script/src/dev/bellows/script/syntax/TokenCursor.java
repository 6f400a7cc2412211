package dev.bellows.script.syntax;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks the scanned tokens for the layout classes, which keep, retag, drop and insert tokens to make the stream that
 * the generated parser reads. Only the first error of a statement or declaration is reported.
 */
final class TokenCursor {
    /** Ends the layout of a file whose tree would be too deep to walk. */
    static final class TooDeep extends RuntimeException {
        TooDeep() {
            super(null, null, false, false);
        }
    }

    /** The most operators, member accesses and calls that one expression may chain. */
    static final int MOST_OPERATORS = 400;

    /** The most branches in one chain of else-if. */
    static final int MOST_BRANCHES = 1000;

    /** How far recovery looks for a closing bracket. */
    private static final int RECOVERY_REACH = 400;

    private final Token[] tokens;
    private final SyntaxProblems problems;
    private final List<Token> output;

    private final int last;
    private int at;
    private Token next;
    private int unitStart;
    private boolean failed;
    private int depth;

    TokenCursor(Token[] tokens, SyntaxProblems problems) {
        this.tokens = tokens;
        this.problems = problems;
        this.last = tokens.length - 1;
        this.next = tokens[0];
        this.output = new ArrayList<>(tokens.length + tokens.length / 4);
    }

    List<Token> output() {
        return output;
    }

    Token next() {
        return next;
    }

    Kind kind() {
        return next.kind();
    }

    boolean is(Kind kind) {
        return next.kind() == kind;
    }

    /** The token so many places ahead, or the end of the file. */
    Token ahead(int distance) {
        return tokens[Math.min(at + distance, last)];
    }

    Kind kind(int distance) {
        return ahead(distance).kind();
    }

    Token previous() {
        return tokens[Math.max(at - 1, 0)];
    }

    int position() {
        return at;
    }

    /** The first token of the current statement or declaration. */
    Token unitStart() {
        return tokens[unitStart];
    }

    void keep() {
        output.add(next);
        drop();
    }

    void keepAs(Kind kind) {
        output.add(next.as(kind));
        drop();
    }

    boolean keepIf(Kind kind) {
        boolean found = next.kind() == kind;
        if (found) {
            keep();
        }
        return found;
    }

    /** Keeps several adjacent tokens as one. */
    void keepJoined(Kind kind, int count, String text) {
        output.add(new Token(kind, text, next.offset(), ahead(count - 1).end(), next.indent(), next.startsLine()));
        for (int i = 0; i < count; i++) {
            drop();
        }
    }

    /** Passes over a token, leaving it out of the tree. */
    void drop() {
        if (at < last) {
            next = tokens[++at];
        }
    }

    /** Takes back what was put out since the output had the given size. */
    void retract(int size) {
        output.subList(size, output.size()).clear();
    }

    /** Inserts a token just before the next one. */
    void mark(Kind kind) {
        output.add(Token.inserted(kind, next.offset()));
    }

    /** Inserts a token just after the previous one. */
    void supply(Kind kind) {
        output.add(Token.inserted(
                kind,
                output.isEmpty()
                        ? 0
                        : Math.max(previous().end(), output.getLast().end())));
    }

    /** Keeps a name, or reports and supplies it. */
    void name(String what) {
        if (kind().canBeName()) {
            keepAs(Kind.ID);
        } else if (kind().isKeyword() && !next.startsLine()) {
            fail(SyntaxRules.SYNTAX, next.described() + " is a reserved word and cannot be used as a name", next);
            keepAs(Kind.ID);
        } else {
            expected(what);
            supply(Kind.ID);
        }
    }

    /** Keeps the bracket that closes {@code opener}, passing over what is in the way, or else supplies it. */
    void close(Token opener, Kind closer, String expected) {
        if (keepIf(closer)) {
            return;
        }
        int distance = distanceTo(opener.kind(), closer);
        if (distance < 0) {
            if (next.startsLine() || is(Kind.SEMICOLON) || is(Kind.OPEN_BRACE) || is(Kind.CLOSE_BRACE)) {
                failAfterPrevious(
                        "'" + closer.spelling() + "' is missing here: a " + opener.described() + " is still open");
            } else {
                expected(expected);
            }
            supply(closer);
            return;
        }
        expected(expected);
        for (int i = 0; i < distance; i++) {
            drop();
        }
        keep();
    }

    /** How far ahead the closer of the innermost open bracket is, or -1 when the statement ends first. */
    int distanceTo(Kind opener, Kind closer) {
        int open = 0;
        int braces = 0;
        for (int distance = 0; distance < RECOVERY_REACH; distance++) {
            Token token = ahead(distance);
            Kind kind = token.kind();
            if (kind == closer && open-- == 0) {
                return distance;
            }
            open += kind == opener ? 1 : 0;
            braces += kind == Kind.OPEN_BRACE ? 1 : kind == Kind.CLOSE_BRACE ? -1 : 0;
            boolean ends = kind == Kind.SEMICOLON || kind == Kind.END_OF_FILE || kind.isStatementKeyword();
            if (ends
                    || braces < 0
                    || token.startsLine() && token.indent() < unitStart().indent()) {
                break;
            }
        }
        return -1;
    }

    /** Keeps or supplies the ';' that ends a statement or declaration. A line end or a '}' does as well. */
    void terminate() {
        if (keepIf(Kind.SEMICOLON)) {
            return;
        }
        supply(Kind.SEMICOLON);
        if (next.startsLine() || is(Kind.CLOSE_BRACE)) {
            return;
        }
        boolean nextStatement = kind().startsOperand() || kind().isKeyword() || is(Kind.OPEN_BRACE);
        if (nextStatement) {
            failAfterPrevious("';' is missing before " + next.described());
        } else {
            unexpected();
        }
        dropRestOfLine();
    }

    /** Passes over the rest of the line or statement, but over no brace. */
    void dropRestOfLine() {
        while (!next.startsLine() && !is(Kind.OPEN_BRACE) && !is(Kind.CLOSE_BRACE)) {
            boolean ends = is(Kind.SEMICOLON);
            drop();
            if (ends) {
                break;
            }
        }
    }

    /** A statement or declaration starts here. What follows an error on the same line is still excused. */
    void beginUnit() {
        if (!failed || next.startsLine() && !is(Kind.OPEN_BRACE) || previous().kind() == Kind.SEMICOLON) {
            failed = false;
            unitStart = at;
        }
    }

    /** Reports no error in the current statement or declaration, because its cause is reported elsewhere. */
    void excuse() {
        failed = true;
    }

    boolean hasFailed() {
        return failed;
    }

    void expected(String what) {
        if (next.startsLine() && at > 0) {
            failAfterPrevious("expected " + what + " after " + previous().described());
        } else {
            fail(SyntaxRules.SYNTAX, "expected " + what + " but found " + next.described(), next);
        }
    }

    void unexpected() {
        String message = switch (kind()) {
            case CLOSE_PAREN -> "this ')' has no '(' to close";
            case CLOSE_BRACKET -> "this ']' has no '[' to close";
            case ELSE -> "this 'else' follows no 'if'; look for a stray ';' or missing braces above";
            default -> next.described() + " cannot stand here";
        };
        fail(SyntaxRules.SYNTAX, message, next);
    }

    void failAfterPrevious(String message) {
        fail(SyntaxRules.SYNTAX, message, previous());
    }

    void fail(String rule, String message, Token token) {
        int lineEnd = 1;
        while (lineEnd < RECOVERY_REACH && !next.startsLine() && !ahead(lineEnd).startsLine()) {
            lineEnd++;
        }
        int reach = next.startsLine() && token != next
                ? previous().end()
                : ahead(lineEnd - 1).end();
        boolean cutShort = is(Kind.END_OF_FILE) && problems.swallowedEnd(next.end());
        if (!failed && !cutShort && !problems.hasTokenError(unitStart().offset(), reach)) {
            report(Problem.error(rule, message, token.offset(), token.end() - token.offset()));
        }
        failed = true;
    }

    /** Warns of a mistake that the games' own scripts or published mods show to compile. */
    void tolerate(String message, Token token) {
        report(Problem.warning(SyntaxRules.TOLERATED, message, token.offset(), token.end() - token.offset()));
    }

    void report(Problem problem) {
        problems.add(problem);
    }

    /** Goes one level deeper into brackets or statements. */
    void descend() {
        if (++depth > Limits.NESTING) {
            throw tooDeep("this is nested more than " + Limits.NESTING + " levels deep");
        }
    }

    void ascend() {
        depth--;
    }

    TooDeep tooDeep(String cause) {
        String message = cause + "; the rest of the file is not read";
        report(Problem.error(SyntaxRules.TOO_DEEP, message, next.offset(), next.end() - next.offset()));
        return new TooDeep();
    }
}
