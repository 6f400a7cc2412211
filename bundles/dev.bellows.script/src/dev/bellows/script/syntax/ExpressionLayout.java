package dev.bellows.script.syntax;

import dev.bellows.core.diagnostics.Problem;

/**
 * Lays out expressions and types. It knows only that operands and operators take turns and that brackets pair;
 * precedence is the grammar's business.
 */
final class ExpressionLayout {
    private final TokenCursor cursor;
    private final Lookahead lookahead;
    private final boolean dayZ;
    /** An upper bound on the height of the tree of the current expression, as far as operators make it grow. */
    private int height;

    ExpressionLayout(TokenCursor cursor, Lookahead lookahead, boolean dayZ) {
        this.cursor = cursor;
        this.lookahead = lookahead;
        this.dayZ = dayZ;
    }

    /** Whether an expression can start at the cursor. */
    boolean isAhead() {
        Kind kind = cursor.kind();
        return kind.startsOperand() || kind.isPrefix() || kind == Kind.OPEN_BRACE;
    }

    /** An expression that is no part of another. */
    void expression() {
        height = 0;
        inner();
    }

    private void inner() {
        cursor.descend();
        boolean reportedSplit = false;
        operand();
        while (cursor.kind().isInfix() || cursor.is(Kind.QUESTION)) {
            if (cursor.is(Kind.QUESTION)) {
                conditionalOperator();
                break;
            }
            Token operator = cursor.next();
            infix();
            boolean split = operator.startsLine() || cursor.next().startsLine();
            operand();
            if (split
                    && dayZ
                    && !reportedSplit
                    && !cursor.hasFailed()
                    && !operator.kind().isAssignment()) {
                reportedSplit = true;
                cursor.report(Problem.error(
                        SyntaxRules.SPLIT_EXPRESSION,
                        "DayZ ends an expression at the end of its line; join these lines",
                        operator.offset(),
                        operator.end() - operator.offset()));
            }
        }
        cursor.ascend();
    }

    private void infix() {
        grow();
        if (!cursor.is(Kind.GREATER) || !lookahead.isTight(0)) {
            cursor.keep();
        } else if (cursor.kind(1) == Kind.ASSIGN) {
            cursor.keepJoined(Kind.GREATER_OR_EQUAL, 2, ">=");
        } else if (cursor.kind(1) != Kind.GREATER) {
            cursor.keep();
        } else if (cursor.kind(2) == Kind.ASSIGN && lookahead.isTight(1)) {
            cursor.keepJoined(Kind.SHIFT_RIGHT_ASSIGN, 3, ">>=");
        } else {
            cursor.keepJoined(Kind.SHIFT_RIGHT, 2, ">>");
        }
    }

    private void grow() {
        if (++height > TokenCursor.MOST_OPERATORS) {
            throw cursor.tooDeep("this expression has more than " + TokenCursor.MOST_OPERATORS + " operators");
        }
    }

    private void conditionalOperator() {
        cursor.fail(
                SyntaxRules.CONDITIONAL_OPERATOR, "Enforce Script has no ?: operator; use if and else", cursor.next());
        int size = cursor.output().size();
        cursor.drop();
        inner();
        if (cursor.is(Kind.COLON)) {
            cursor.drop();
            inner();
        }
        cursor.retract(size);
    }

    private void operand() {
        while (cursor.kind().isPrefix() || cursor.is(Kind.OPEN_PAREN) && lookahead.startsCast()) {
            grow();
            if (cursor.is(Kind.OPEN_PAREN)) {
                Token opener = cursor.next();
                cursor.keepAs(Kind.CAST_OPEN);
                type();
                cursor.close(opener, Kind.CLOSE_PAREN, "')'");
            } else {
                cursor.keep();
            }
        }
        if (!isAhead() || cursor.previous() != cursor.next() && cursor.unitStart() != cursor.next() && isCutOff()) {
            cursor.expected("a value");
            cursor.supply(Kind.MISSING);
            return;
        }
        primary();
        boolean more = true;
        while (more) {
            more = suffix();
        }
    }

    /** Whether the value that should come next was never typed, and the next line is something else. */
    private boolean isCutOff() {
        if (!cursor.next().startsLine()) {
            return false;
        }
        if (cursor.is(Kind.OPEN_BRACE)) {
            Kind before = cursor.previous().kind();
            return before.isPrefix() || before.isInfix() && before != Kind.ASSIGN;
        }
        return cursor.previous().kind().isSign()
                && cursor.previous().kind() != Kind.SEMICOLON
                && lookahead.isNextLineSeparate();
    }

    private void primary() {
        Token first = cursor.next();
        switch (first.kind()) {
            case OPEN_PAREN -> {
                cursor.keep();
                inner();
                closeGroup(first);
            }
            case OPEN_BRACE -> {
                cursor.keepAs(Kind.LIST_OPEN);
                list(first, Kind.CLOSE_BRACE);
            }
            case NEW -> creation();
            case ID -> {
                if (cursor.kind(1) == Kind.LESS && lookahead.startsTypeExpression()) {
                    cursor.mark(Kind.TYPE_START);
                    namedType();
                } else {
                    cursor.keep();
                }
            }
            default -> cursor.keepAs(first.kind().canBeName() ? Kind.ID : first.kind());
        }
    }

    /** DayZ's own scripts have left parentheses open at the end of a statement, so there it is only a warning. */
    private void closeGroup(Token opener) {
        if (dayZ && cursor.is(Kind.SEMICOLON) && !cursor.hasFailed()) {
            cursor.tolerate("this '(' is never closed; add its ')'", opener);
            cursor.supply(Kind.CLOSE_PAREN);
        } else {
            cursor.close(opener, Kind.CLOSE_PAREN, "an operator or ')'");
        }
    }

    private void creation() {
        cursor.keep();
        modifiers();
        if (lookahead.isNextLineSeparate()) {
            cursor.expected("the name of a class");
            cursor.supply(Kind.ID);
        } else {
            namedType();
        }
        if (cursor.is(Kind.OPEN_PAREN)) {
            arguments();
        } else {
            cursor.supply(Kind.OPEN_PAREN);
            cursor.supply(Kind.CLOSE_PAREN);
        }
    }

    private boolean suffix() {
        Token first = cursor.next();
        switch (first.kind()) {
            case DOT -> member();
            case OPEN_PAREN -> {
                if (first.startsLine() && cursor.previous().kind() != Kind.ID) {
                    return false;
                }
                arguments();
            }
            case OPEN_BRACKET -> {
                if (first.startsLine() && first.indent() <= cursor.unitStart().indent()) {
                    return false;
                }
                cursor.keep();
                inner();
                cursor.close(first, Kind.CLOSE_BRACKET, "an operator or ']'");
            }
            case INCREMENT, DECREMENT -> {
                if (first.startsLine()) {
                    return false;
                }
                cursor.keep();
            }
            default -> {
                return false;
            }
        }
        grow();
        return true;
    }

    /** A dot that ends a line takes the next one only when that is indented as a continuation. */
    private void member() {
        cursor.keep();
        if (dayZ && cursor.is(Kind.NOT) && cursor.kind(1) == Kind.ID) {
            cursor.tolerate(
                    "this '!' stands in the middle of a member access; move it before the whole value", cursor.next());
            cursor.drop();
        }
        Token name = cursor.next();
        if (name.startsLine() && (name.indent() <= cursor.unitStart().indent() || lookahead.isNextLineSeparate())) {
            cursor.expected("the name of a member");
            cursor.supply(Kind.ID);
        } else {
            cursor.name("the name of a member");
        }
    }

    /** The arguments of a call with their parentheses. */
    void arguments() {
        Token opener = cursor.next();
        cursor.keep();
        list(opener, Kind.CLOSE_PAREN);
    }

    private void list(Token opener, Kind closer) {
        int base = height;
        int tallest = base;
        boolean more = !cursor.is(closer)
                && !(cursor.is(Kind.SEMICOLON) || cursor.next().startsLine() && !isAhead());
        while (more) {
            height = base;
            if (closer == Kind.CLOSE_PAREN && cursor.kind().canBeName() && cursor.kind(1) == Kind.COLON) {
                cursor.mark(Kind.ARGUMENT_NAME);
                cursor.keepAs(Kind.ID);
                cursor.keep();
            } else if (cursor.is(Kind.OUT) || cursor.is(Kind.INOUT)) {
                String message =
                        cursor.next().described() + " is written only where a function is declared, not in a call";
                cursor.fail(SyntaxRules.SYNTAX, message, cursor.next());
                cursor.drop();
            }
            inner();
            tallest = Math.max(tallest, height);
            more = separator(closer);
        }
        height = tallest;
        cursor.close(opener, closer, "',' or '" + closer.spelling() + "'");
    }

    /** Keeps the comma before a further item, if there is one. In braces a line end does as well. */
    private boolean separator(Kind closer) {
        if (cursor.is(Kind.COMMA)) {
            if (cursor.kind(1) == closer) {
                cursor.drop();
                return false;
            }
            cursor.keep();
            return true;
        }
        boolean item = closer == Kind.CLOSE_BRACE
                && cursor.next().startsLine()
                && !cursor.hasFailed()
                && isAhead()
                && !lookahead.isNextLineSeparate();
        if (item) {
            cursor.supply(Kind.COMMA);
        }
        return item;
    }

    void modifiers() {
        while (lookahead.isModifier(0)) {
            cursor.keep();
        }
    }

    void type() {
        namedType();
        dimensions();
    }

    /** A type without array brackets. The games put up with surplus '>' after it. */
    void namedType() {
        if (typeWithArguments()) {
            while (cursor.is(Kind.GREATER)) {
                cursor.drop();
            }
        }
    }

    private boolean typeWithArguments() {
        cursor.name("the name of a type");
        if (!cursor.is(Kind.LESS)) {
            return false;
        }
        cursor.descend();
        cursor.keepAs(Kind.TYPES_OPEN);
        boolean more = !cursor.is(Kind.GREATER) && !lookahead.isNextLineSeparate();
        while (more) {
            modifiers();
            typeWithArguments();
            dimensions();
            more = cursor.keepIf(Kind.COMMA);
        }
        closeTypes();
        cursor.ascend();
        return true;
    }

    void closeTypes() {
        if (cursor.is(Kind.GREATER)) {
            cursor.keepAs(Kind.TYPES_CLOSE);
        } else {
            cursor.expected("',' or '>'");
            cursor.supply(Kind.TYPES_CLOSE);
        }
    }

    void dimensions() {
        while (cursor.is(Kind.OPEN_BRACKET) && !cursor.next().startsLine()) {
            Token opener = cursor.next();
            cursor.keep();
            if (!cursor.is(Kind.CLOSE_BRACKET)) {
                inner();
            }
            cursor.close(opener, Kind.CLOSE_BRACKET, "']'");
        }
    }

    /** The names of a declaration of variables, each with its size and first value. */
    void variables() {
        do {
            height = 0;
            if (cursor.hasFailed() && cursor.next().startsLine()
                    || lookahead.isNextLineSeparate() && lookahead.startsVariables(0)) {
                cursor.expected("a name");
                cursor.supply(Kind.ID);
                return;
            }
            cursor.name("a name");
            dimensions();
            if (dayZ && cursor.is(Kind.ASSIGN) && cursor.kind(1) == Kind.SEMICOLON) {
                cursor.tolerate("no value follows this '=', so the game ignores it", cursor.next());
                cursor.drop();
            } else if (cursor.keepIf(Kind.ASSIGN)) {
                expression();
            } else if (cursor.is(Kind.OPEN_PAREN) && !cursor.next().startsLine()) {
                arguments();
            } else if (cursor.kind().isLiteral()
                    && cursor.kind(1) == Kind.SEMICOLON
                    && !cursor.next().startsLine()) {
                cursor.tolerate("'=' is missing before this value, so the game ignores it", cursor.next());
                cursor.drop();
            }
        } while (cursor.keepIf(Kind.COMMA));
    }

    /** One parameter of a function, or one variable of a foreach. */
    void parameter() {
        height = 0;
        modifiers();
        type();
        cursor.name("a name");
        dimensions();
        if (cursor.keepIf(Kind.ASSIGN)) {
            expression();
        }
    }
}
