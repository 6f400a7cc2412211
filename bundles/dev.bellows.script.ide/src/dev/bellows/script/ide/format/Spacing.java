package dev.bellows.script.ide.format;

import dev.bellows.script.syntax.Kind;
import dev.bellows.script.syntax.Token;
import java.util.EnumSet;
import java.util.Set;

/** Whether a space stands between two tokens of one line. */
final class Spacing {
    private static final Set<Kind> ANGLES = EnumSet.of(Kind.LESS, Kind.GREATER);
    private static final Set<Kind> CLINGING =
            EnumSet.of(Kind.SEMICOLON, Kind.COMMA, Kind.CLOSE_PAREN, Kind.CLOSE_BRACKET, Kind.DOT);
    private static final Set<Kind> LEADING =
            EnumSet.of(Kind.OPEN_PAREN, Kind.OPEN_BRACKET, Kind.DOT, Kind.TILDE, Kind.NOT);
    private static final Set<Kind> BEFORE_PARENTHESIS = EnumSet.of(
            Kind.IF, Kind.ELSE, Kind.FOR, Kind.FOREACH, Kind.WHILE, Kind.SWITCH, Kind.CASE, Kind.RETURN, Kind.DELETE);

    private final Roles roles;

    Spacing(Roles roles) {
        this.roles = roles;
    }

    /** @param closesList whether the second is the '}' of a list */
    boolean between(Token left, Token right, boolean closesList) {
        boolean apart = left.end() < right.offset();
        if (couldFuse(left, right)) {
            return apart;
        }
        Kind one = left.kind();
        Kind other = right.kind();
        if (CLINGING.contains(other) || LEADING.contains(one) || roles.isPrefix(left) || roles.isTightColon(right)) {
            return false;
        }
        if (roles.opensList(left) || closesList || one == Kind.OPEN_BRACE && other == Kind.CLOSE_BRACE) {
            return false;
        }
        if (roles.levelOf(right) != null) {
            return true;
        }
        if (isAngle(right)
                || isAngle(left) && (one == Kind.LESS || other == Kind.OPEN_PAREN || other == Kind.OPEN_BRACKET)) {
            return false;
        }
        if (other == Kind.INCREMENT || other == Kind.DECREMENT) {
            return roles.isPrefix(right);
        }
        if (other == Kind.OPEN_PAREN || other == Kind.OPEN_BRACKET) {
            return BEFORE_PARENTHESIS.contains(one)
                    || one.isSign() && one != Kind.CLOSE_PAREN && one != Kind.CLOSE_BRACKET;
        }
        // What follows a parenthesis without an operator is being cast.
        return one != Kind.CLOSE_PAREN || other.isSign() && !roles.isPrefix(right) && !roles.opensList(right);
    }

    private boolean isAngle(Token token) {
        return ANGLES.contains(token.kind()) && !roles.isBinary(token);
    }

    /** Tokens that would be read as others if they touched are left as they are. */
    private boolean couldFuse(Token left, Token right) {
        char last = left.text().charAt(left.text().length() - 1);
        char first = right.text().charAt(0);
        boolean number = left.kind() == Kind.INT || left.kind() == Kind.FLOAT;
        return roles.isPrefix(left) && last == first && (last == '+' || last == '-')
                || last == '>' && (first == '>' || first == '=')
                || number && first == '.';
    }
}
