package dev.bellows.script.syntax;

import dev.bellows.core.io.Limits;
import java.util.Set;

/** Tells from the tokens ahead what comes next, where one token does not. Places are distances from the cursor. */
final class Lookahead {
    private static final Set<String> PRIMITIVES = Set.of("int", "float", "bool", "string", "vector", "void", "auto");
    private static final int LONGEST_HEADER = 600;

    private final TokenCursor cursor;

    Lookahead(TokenCursor cursor) {
        this.cursor = cursor;
    }

    /** The place after the modifiers that start at a place. */
    int afterModifiers(int start) {
        int at = start;
        while (isModifier(at)) {
            at++;
        }
        return at;
    }

    boolean isModifier(int at) {
        Kind kind = cursor.kind(at);
        if (!kind.isModifier()) {
            return false;
        }
        Kind following = cursor.kind(at + 1);
        return !kind.canBeName() || following == Kind.ID || following.isKeyword() && !following.isStatementKeyword();
    }

    /** The place after the type that starts at a place, or -1 when none does. */
    int afterType(int start) {
        if (cursor.kind(start) != Kind.ID) {
            return -1;
        }
        int at = start + 1;
        if (cursor.kind(at) == Kind.LESS) {
            at = afterTypeArguments(at);
            if (at < 0) {
                return -1;
            }
            while (cursor.kind(at) == Kind.GREATER) {
                at++;
            }
        }
        for (int after = afterDimension(at); after > 0; after = afterDimension(at)) {
            at = after;
        }
        return at;
    }

    private int afterDimension(int at) {
        if (cursor.kind(at) != Kind.OPEN_BRACKET || cursor.ahead(at).startsLine()) {
            return -1;
        }
        Kind size = cursor.kind(at + 1);
        int close = size == Kind.INT || size == Kind.ID ? at + 2 : at + 1;
        return cursor.kind(close) == Kind.CLOSE_BRACKET ? close + 1 : -1;
    }

    private int afterTypeArguments(int less) {
        int open = 0;
        for (int at = less; at < less + Limits.NESTING * 4; at++) {
            Kind kind = cursor.kind(at);
            if (kind == Kind.LESS) {
                open++;
            } else if (kind == Kind.GREATER) {
                if (--open == 0) {
                    return at + 1;
                }
            } else if (kind == Kind.OPEN_BRACKET && afterDimension(at) > 0) {
                at = afterDimension(at) - 1;
            } else if (kind != Kind.ID && kind != Kind.COMMA && !kind.isModifier()) {
                break;
            }
        }
        return -1;
    }

    /** Whether a declaration of variables starts at a place, as opposed to an expression. */
    boolean startsVariables(int start) {
        if (isModifier(start)) {
            return true;
        }
        int name = afterType(start);
        if (name < 0) {
            return cursor.kind(start + 1) == Kind.LESS && isContainer(cursor.ahead(start));
        }
        Kind kind = cursor.kind(name);
        Kind following = cursor.kind(name + 1);
        if (cursor.ahead(name).startsLine()) {
            boolean surelyType = isPrimitive(cursor.ahead(start)) || cursor.kind(name - 1) == Kind.GREATER;
            return kind.canBeName() && (surelyType || following == Kind.SEMICOLON || following == Kind.COMMA);
        }
        return kind.canBeName() || kind.isKeyword() && (following == Kind.ASSIGN || following == Kind.SEMICOLON);
    }

    /** The place of the '(' when a function's modifiers, type and name start at a place, or else -1. */
    int parametersOfFunction(int start) {
        int name = afterType(afterModifiers(start));
        if (name < 0) {
            return -1;
        }
        if (cursor.kind(name) == Kind.TILDE) {
            name++;
        }
        boolean named = cursor.kind(name) == Kind.ID
                || cursor.kind(name).isKeyword() && !cursor.kind(name).isStatementKeyword();
        return named && cursor.kind(name + 1) == Kind.OPEN_PAREN ? name + 1 : -1;
    }

    /** Whether what starts here can only be a member or a class, never a statement. */
    boolean startsMember(int start) {
        int at = start;
        for (; isModifier(at); at++) {
            Kind kind = cursor.kind(at);
            if (kind == Kind.OVERRIDE || kind == Kind.PROTO || kind == Kind.MODDED) {
                return true;
            }
        }
        Kind kind = cursor.kind(at);
        if (kind == Kind.CLASS || kind == Kind.ENUM || kind == Kind.TYPEDEF) {
            return true;
        }
        if (kind == Kind.OPEN_BRACKET) {
            return cursor.ahead(at).startsLine() && cursor.kind(at + 1) == Kind.ID;
        }
        int open = parametersOfFunction(at);
        if (open < 0 || cursor.ahead(open - 1).startsLine()) {
            return false;
        }
        return cursor.ahead(at).text().equals("void") || isBodyAfter(open);
    }

    /** Whether a class, enum or typedef comes next, perhaps after attributes. */
    boolean startsTypeDeclaration() {
        int at = 0;
        while (at < LONGEST_HEADER && cursor.kind(at) == Kind.OPEN_BRACKET) {
            while (at < LONGEST_HEADER && cursor.kind(at) != Kind.CLOSE_BRACKET) {
                at++;
            }
            at++;
        }
        Kind kind = cursor.kind(afterModifiers(at));
        return kind == Kind.CLASS || kind == Kind.ENUM || kind == Kind.TYPEDEF;
    }

    /** Whether a '{' follows the parentheses that open at a place. */
    boolean isBodyAfter(int openParen) {
        int open = 0;
        for (int at = openParen; at < openParen + LONGEST_HEADER && cursor.kind(at) != Kind.SEMICOLON; at++) {
            Kind kind = cursor.kind(at);
            open += kind == Kind.OPEN_PAREN ? 1 : kind == Kind.CLOSE_PAREN ? -1 : 0;
            if (open == 0) {
                return cursor.kind(at + 1) == Kind.OPEN_BRACE;
            }
        }
        return false;
    }

    /** Whether the next line, which an unfinished expression could take in, is surely a statement of its own. */
    boolean isNextLineSeparate() {
        if (!cursor.next().startsLine()) {
            return false;
        }
        if (startsVariables(0) && !isComparison() || startsMember(0)) {
            return true;
        }
        if (cursor.next().indent() > cursor.unitStart().indent()) {
            return false;
        }
        int at = 0;
        while (cursor.kind(at) == Kind.ID && cursor.kind(at + 1) == Kind.DOT) {
            at += 2;
        }
        return cursor.kind(at) == Kind.ID && cursor.kind(at + 1).isAssignment();
    }

    /** {@code a < b, c > d} within arguments looks like a declaration. */
    private boolean isComparison() {
        return cursor.kind(1) == Kind.LESS
                && cursor.next().indent() > cursor.unitStart().indent();
    }

    /** Whether the name ahead and its '<' start a template instance within an expression. */
    boolean startsTypeExpression() {
        int after = afterTypeArguments(1);
        if (after < 0) {
            return false;
        }
        return switch (cursor.kind(after)) {
            case DOT, CLOSE_PAREN, COMMA, SEMICOLON, COLON, CLOSE_BRACE, EQUAL, NOT_EQUAL, AND, OR -> true;
            case OPEN_PAREN -> isContainer(cursor.next()) || isTight(0) && isTight(after - 2);
            default -> false;
        };
    }

    /** Whether the '(' ahead opens a cast. */
    boolean startsCast() {
        int close = afterType(1);
        if (close < 0 || cursor.kind(close) != Kind.CLOSE_PAREN) {
            return false;
        }
        Token operand = cursor.ahead(close + 1);
        Kind kind = operand.kind();
        if (close == 2 && isPrimitive(cursor.ahead(1))) {
            return kind.startsOperand() || kind.isPrefix() || kind == Kind.OPEN_BRACE;
        }
        return !operand.startsLine()
                && (kind.startsOperand() || kind == Kind.NOT || kind == Kind.TILDE || isListAfterCast(close));
    }

    /** Tells {@code (T){1, 2}} from a header that lacks its last ')' before a block. */
    private boolean isListAfterCast(int close) {
        return cursor.kind(close + 1) == Kind.OPEN_BRACE
                && !cursor.ahead(close + 2).startsLine()
                && cursor.kind(close + 3) != Kind.SEMICOLON
                && !cursor.kind(close + 2).isStatementKeyword();
    }

    /** Whether nothing lies between the token at a place and the one after it. */
    boolean isTight(int at) {
        return cursor.ahead(at).end() == cursor.ahead(at + 1).offset();
    }

    private static boolean isPrimitive(Token token) {
        return PRIMITIVES.contains(token.text());
    }

    private static boolean isContainer(Token token) {
        return token.text().equals("array")
                || token.text().equals("map")
                || token.text().equals("set");
    }
}
