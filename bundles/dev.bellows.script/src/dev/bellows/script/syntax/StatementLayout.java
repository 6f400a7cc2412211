package dev.bellows.script.syntax;

/** Lays out the bodies of functions. */
final class StatementLayout {
    private final TokenCursor cursor;
    private final Lookahead lookahead;
    private final ExpressionLayout expressions;
    private final Braces braces;
    private final boolean dayZ;
    private final Runnable misplacedDeclaration;
    private int branches;

    /** @param misplacedDeclaration passes over a function or class that stands in a body */
    StatementLayout(
            TokenCursor cursor,
            Lookahead lookahead,
            ExpressionLayout expressions,
            Braces braces,
            boolean dayZ,
            Runnable misplacedDeclaration) {
        this.cursor = cursor;
        this.lookahead = lookahead;
        this.expressions = expressions;
        this.braces = braces;
        this.dayZ = dayZ;
        this.misplacedDeclaration = misplacedDeclaration;
    }

    /** The statements of a function's body and its '}'. The '{' has been put out. */
    void body(Token opener) {
        statements(opener, true);
    }

    /** A body that is a lone 'return' without braces. */
    void bareBody() {
        cursor.mark(Kind.OPEN_BRACE);
        statement();
        cursor.supply(Kind.CLOSE_BRACE);
    }

    private void block() {
        Token opener = cursor.next();
        cursor.keep();
        statements(opener, false);
    }

    private void statements(Token opener, boolean outermost) {
        while (true) {
            cursor.beginUnit();
            if (cursor.is(Kind.CLOSE_BRACE)) {
                if (!outermost || !braces.isSpare(opener)) {
                    braces.close(opener);
                    return;
                }
                braces.dropSpareCloser();
            } else if (cursor.is(Kind.END_OF_FILE) || braces.lacksCloser() && lookahead.startsMember(0)) {
                braces.supplyCloser(opener);
                return;
            } else {
                statement();
            }
        }
    }

    /** Puts out exactly one statement, and moves on unless a '}' or the end of the file is next. */
    private void statement() {
        cursor.beginUnit();
        cursor.descend();
        switch (cursor.kind()) {
            case OPEN_BRACE -> block();
            case SEMICOLON -> cursor.keep();
            case CLOSE_BRACE, END_OF_FILE -> cursor.supply(Kind.SEMICOLON);
            case IF -> conditional();
            case FOR -> forLoop();
            case FOREACH -> foreachLoop();
            case WHILE -> {
                header();
                statement();
            }
            case SWITCH -> selection();
            case CASE -> label();
            case RETURN -> returning();
            case BREAK, CONTINUE -> {
                cursor.keep();
                terminate();
            }
            case DELETE -> keywordAndValue();
            default -> other();
        }
        cursor.ascend();
    }

    private void other() {
        if (cursor.is(Kind.DEFAULT)
                && (cursor.kind(1) == Kind.COLON || cursor.ahead(1).startsLine())) {
            label();
        } else if (cursor.is(Kind.THREAD) && cursor.kind(1).startsOperand() && cursor.kind(1) != Kind.OPEN_PAREN) {
            keywordAndValue();
        } else if (lookahead.startsMember(0)) {
            misplacedDeclaration.run();
            cursor.supply(Kind.SEMICOLON);
        } else if (lookahead.startsVariables(0)) {
            locals();
            cursor.terminate();
        } else if (cursor.kind(1) == Kind.OPEN_BRACE && cursor.next().text().equals("do")) {
            cursor.fail(SyntaxRules.SYNTAX, "Enforce Script has no do loop; use while", cursor.next());
            cursor.drop();
            block();
        } else if (expressions.isAhead()) {
            expressions.expression();
            terminate();
        } else {
            stray();
        }
    }

    private void stray() {
        boolean statementFollows = cursor.is(Kind.ELSE);
        if (statementFollows && braces.isUnbalanced()) {
            cursor.excuse();
        }
        cursor.unexpected();
        cursor.drop();
        if (!statementFollows) {
            cursor.dropRestOfLine();
        }
        cursor.supply(Kind.SEMICOLON);
    }

    /** DayZ passes over a spare sign after 'return' or 'break', and over the rest of its line. */
    private void terminate() {
        boolean jump =
                cursor.unitStart().kind() == Kind.RETURN || cursor.unitStart().kind() == Kind.BREAK;
        boolean spare = cursor.is(Kind.CLOSE_PAREN) || cursor.is(Kind.COLON) || cursor.is(Kind.COMMA);
        if (dayZ && jump && spare && !cursor.hasFailed() && !cursor.next().startsLine()) {
            cursor.tolerate(
                    "the statement ends before this " + cursor.next().described() + ", which belongs to nothing",
                    cursor.next());
            cursor.supply(Kind.SEMICOLON);
            cursor.dropRestOfLine();
        } else {
            cursor.terminate();
        }
    }

    private void locals() {
        cursor.mark(Kind.VARIABLES_START);
        expressions.modifiers();
        expressions.type();
        expressions.variables();
    }

    private void keywordAndValue() {
        cursor.keep();
        expressions.expression();
        terminate();
    }

    /** Reforger takes the value from the next line when 'return' stands alone; DayZ does not. */
    private void returning() {
        cursor.keep();
        boolean ended =
                cursor.next().startsLine() && (dayZ || lookahead.isNextLineSeparate() || cursor.is(Kind.DEFAULT));
        if (expressions.isAhead() && !ended) {
            expressions.expression();
        }
        terminate();
    }

    private void conditional() {
        int chained = 0;
        boolean elseIf = true;
        while (elseIf) {
            if (++branches > TokenCursor.MOST_BRANCHES) {
                throw cursor.tooDeep("this 'if' has more than " + TokenCursor.MOST_BRANCHES + " branches");
            }
            chained++;
            header();
            statement();
            dropSemicolonBeforeElse();
            boolean otherwise = cursor.keepIf(Kind.ELSE);
            elseIf = otherwise && cursor.is(Kind.IF);
            if (elseIf) {
                cursor.beginUnit();
            } else if (otherwise) {
                statement();
            }
        }
        branches -= chained;
        for (int i = 0; i < chained; i++) {
            cursor.supply(Kind.IF_END);
        }
    }

    /** The games take "};" before an else. */
    private void dropSemicolonBeforeElse() {
        if (cursor.is(Kind.SEMICOLON)
                && cursor.kind(1) == Kind.ELSE
                && cursor.previous().kind() == Kind.CLOSE_BRACE) {
            cursor.drop();
        }
    }

    /** A keyword and its value in parentheses. */
    private void header() {
        Token opener = openHeader();
        if (opener.kind() == Kind.OPEN_PAREN || !cursor.next().startsLine()) {
            expressions.expression();
        } else {
            cursor.supply(Kind.MISSING);
        }
        closeHeader(opener, "an operator or ')'");
    }

    private Token openHeader() {
        cursor.keep();
        Token opener = cursor.next();
        if (!cursor.keepIf(Kind.OPEN_PAREN)) {
            cursor.expected("'('");
            cursor.supply(Kind.OPEN_PAREN);
        }
        return opener;
    }

    private void closeHeader(Token opener, String expected) {
        if (opener.kind() == Kind.OPEN_PAREN) {
            cursor.close(opener, Kind.CLOSE_PAREN, expected);
        } else if (!cursor.keepIf(Kind.CLOSE_PAREN)) {
            cursor.supply(Kind.CLOSE_PAREN);
        }
    }

    private void forLoop() {
        Token opener = openHeader();
        if (isHeaderCutOff()) {
            cursor.expected("the three parts of a for loop");
        } else if (lookahead.startsVariables(0)) {
            locals();
        } else if (!cursor.is(Kind.SEMICOLON)) {
            expressions.expression();
        }
        if (separate(Kind.SEMICOLON) && !cursor.is(Kind.SEMICOLON)) {
            expressions.expression();
        }
        if (separate(Kind.SEMICOLON) && !cursor.is(Kind.CLOSE_PAREN) && !cursor.is(Kind.SEMICOLON)) {
            do {
                expressions.expression();
            } while (cursor.keepIf(Kind.COMMA));
        }
        if (cursor.is(Kind.SEMICOLON) && cursor.kind(1) == Kind.CLOSE_PAREN) {
            cursor.drop();
        }
        closeHeader(opener, "')'");
        statement();
    }

    private boolean isHeaderCutOff() {
        return cursor.next().startsLine()
                && cursor.next().indent() <= cursor.unitStart().indent();
    }

    private void foreachLoop() {
        Token opener = openHeader();
        if (isHeaderCutOff()) {
            cursor.expected("a type and a name");
            cursor.supply(Kind.ID);
            cursor.supply(Kind.ID);
        } else {
            do {
                expressions.parameter();
            } while (cursor.keepIf(Kind.COMMA));
        }
        if (separate(Kind.COLON)) {
            expressions.expression();
        } else {
            cursor.supply(Kind.MISSING);
        }
        closeHeader(opener, "')'");
        statement();
    }

    private boolean separate(Kind separator) {
        if (cursor.keepIf(separator)) {
            return true;
        }
        cursor.expected("'" + separator.spelling() + "'");
        cursor.supply(separator);
        return !cursor.next().startsLine() && expressions.isAhead();
    }

    private void selection() {
        header();
        if (cursor.is(Kind.OPEN_BRACE)) {
            block();
            return;
        }
        cursor.expected("'{'");
        if (braces.hasSpareCloser()) {
            Token opener = cursor.previous();
            braces.supplyOpener();
            statements(opener, false);
        } else {
            cursor.supply(Kind.OPEN_BRACE);
            cursor.supply(Kind.CLOSE_BRACE);
        }
    }

    private void label() {
        boolean valued = cursor.is(Kind.CASE);
        cursor.keep();
        if (valued) {
            expressions.expression();
        }
        separate(Kind.COLON);
    }
}
