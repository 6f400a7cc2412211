package dev.bellows.script.syntax;

import java.util.List;

/** Lays out a file: its classes, enums, typedefs, functions and variables. */
final class DeclarationLayout {
    private final TokenCursor cursor;
    private final Lookahead lookahead;
    private final ExpressionLayout expressions;
    private final StatementLayout statements;
    private final Braces braces;

    DeclarationLayout(TokenCursor cursor, Braces braces, boolean dayZ) {
        this.cursor = cursor;
        this.braces = braces;
        this.lookahead = new Lookahead(cursor);
        this.expressions = new ExpressionLayout(cursor, lookahead, dayZ);
        this.statements = new StatementLayout(cursor, lookahead, expressions, braces, dayZ, this::inBody);
    }

    void file() {
        int whole = 0;
        try {
            while (!cursor.is(Kind.END_OF_FILE)) {
                if (cursor.is(Kind.CLOSE_BRACE)) {
                    braces.dropSpareCloser();
                } else {
                    declaration(false);
                }
                whole = cursor.output().size();
            }
        } catch (TokenCursor.TooDeep tooDeep) {
            cursor.retract(whole);
        }
    }

    /** Puts out one declaration or none, and moves on. */
    private void declaration(boolean member) {
        cursor.beginUnit();
        if (cursor.is(Kind.SEMICOLON)) {
            cursor.drop();
            return;
        }
        braces.forgetSuspects();
        List<Token> output = cursor.output();
        int start = output.size();
        int position = cursor.position();
        cursor.mark(Kind.VARIABLES_START);
        attributes();
        cursor.beginUnit();
        expressions.modifiers();
        Token first = cursor.next();
        Kind mark = rest();
        if (mark == Kind.INVALID) {
            cursor.retract(start);
            notADeclaration(member, position == cursor.position());
        } else if (member && mark != Kind.FUNCTION_START && mark != Kind.VARIABLES_START) {
            cursor.retract(start);
            cursor.fail(SyntaxRules.SYNTAX, first.described() + " cannot stand inside a class; move it out", first);
        } else {
            output.set(start, output.get(start).as(mark));
        }
    }

    /** What follows the modifiers. Returns the mark of the declaration, or {@link Kind#INVALID} for none. */
    private Kind rest() {
        switch (cursor.kind()) {
            case CLASS:
                classDeclaration();
                return Kind.CLASS_START;
            case ENUM:
                enumDeclaration();
                return Kind.ENUM_START;
            case TYPEDEF:
                cursor.keep();
                expressions.type();
                cursor.name("a name for the type");
                expressions.dimensions();
                cursor.terminate();
                return Kind.TYPEDEF_START;
            default:
                return functionOrVariables();
        }
    }

    private Kind functionOrVariables() {
        int open = lookahead.parametersOfFunction(0);
        if (open > 0 && !isConstruction(open)) {
            function();
            return Kind.FUNCTION_START;
        }
        boolean typeThenName = lookahead.startsVariables(0) || cursor.is(Kind.ID) && cursor.kind(1) == Kind.LESS;
        if (!typeThenName && !isNameOnNextLine()) {
            return Kind.INVALID;
        }
        expressions.type();
        expressions.variables();
        cursor.terminate();
        return Kind.VARIABLES_START;
    }

    private boolean isNameOnNextLine() {
        return cursor.is(Kind.ID) && cursor.kind(1) == Kind.ID && cursor.kind(2) == Kind.ASSIGN;
    }

    /** {@code Foo name(1);} makes an object, since no parameter starts with a literal. */
    private boolean isConstruction(int openParen) {
        Kind first = cursor.kind(openParen + 1);
        return first == Kind.INT || first == Kind.FLOAT || first == Kind.STRING;
    }

    private void notADeclaration(boolean member, boolean untouched) {
        Token first = cursor.next();
        Kind second = cursor.kind(1);
        boolean named = first.kind() == Kind.ID;
        if (named && second == Kind.OPEN_PAREN && lookahead.isBodyAfter(1) || first.kind() == Kind.TILDE) {
            cursor.fail(SyntaxRules.SYNTAX, "a function needs a return type before its name, such as void", first);
        } else if (first.kind().isStatementKeyword()
                || named && (second == Kind.OPEN_PAREN || second == Kind.DOT || second.isAssignment())) {
            if (braces.isUnbalanced()) {
                cursor.excuse();
            }
            cursor.fail(SyntaxRules.SYNTAX, "a statement must stand inside a function", first);
        } else if (named) {
            cursor.fail(SyntaxRules.SYNTAX, "this declaration is unfinished: it needs a type and then a name", first);
        } else if (!untouched) {
            cursor.expected(member ? "a field or a method" : "a declaration");
            if (first.startsLine() || cursor.is(Kind.CLOSE_BRACE)) {
                return;
            }
        } else {
            cursor.unexpected();
        }
        dropLineAndBlock();
    }

    private void dropLineAndBlock() {
        if (!cursor.is(Kind.OPEN_BRACE)) {
            cursor.drop();
            cursor.dropRestOfLine();
        }
        if (cursor.is(Kind.OPEN_BRACE)) {
            int size = cursor.output().size();
            Token opener = cursor.next();
            cursor.drop();
            if (lookahead.startsMember(0)) {
                members(opener);
            } else {
                statements.body(opener);
            }
            cursor.retract(size);
        }
    }

    /** A function or class inside a body, in a file that lacks no '}'. */
    private void inBody() {
        int open = lookahead.parametersOfFunction(0);
        if (open > 0) {
            String message =
                    "functions do not nest; move " + cursor.ahead(open - 1).described() + " out of this function";
            cursor.fail(SyntaxRules.NESTED_FUNCTION, message, cursor.ahead(open - 1));
        } else {
            cursor.fail(
                    SyntaxRules.SYNTAX, cursor.next().described() + " cannot stand inside a function", cursor.next());
        }
        int size = cursor.output().size();
        expressions.modifiers();
        if (cursor.is(Kind.OPEN_BRACKET)) {
            attributes();
        } else {
            rest();
        }
        cursor.retract(size);
    }

    private void attributes() {
        while (cursor.is(Kind.OPEN_BRACKET)) {
            cursor.beginUnit();
            Token opener = cursor.next();
            cursor.keep();
            do {
                expressions.expression();
                if (cursor.is(Kind.COMMA) && cursor.kind(1) == Kind.CLOSE_BRACKET) {
                    cursor.drop();
                }
            } while (cursor.keepIf(Kind.COMMA));
            cursor.close(opener, Kind.CLOSE_BRACKET, "',' or ']'");
            while (cursor.is(Kind.SEMICOLON)) {
                cursor.drop();
            }
        }
    }

    private void classDeclaration() {
        cursor.keep();
        typeName("a name for the class");
        if (cursor.is(Kind.LESS)) {
            cursor.keepAs(Kind.TYPES_OPEN);
            do {
                expressions.namedType();
                cursor.name("the name of a template parameter, as in <Class T>,");
            } while (cursor.keepIf(Kind.COMMA));
            expressions.closeTypes();
        }
        base();
        Token opener = openBody();
        if (opener.kind() == Kind.CLOSE_BRACE) {
            cursor.supply(Kind.CLOSE_BRACE);
        } else {
            members(opener);
        }
    }

    private void typeName(String what) {
        if (lookahead.isNextLineSeparate()) {
            cursor.expected(what);
            cursor.supply(Kind.ID);
        } else {
            cursor.name(what);
        }
    }

    private void base() {
        if (cursor.keepIf(Kind.COLON) || cursor.keepIf(Kind.EXTENDS)) {
            expressions.namedType();
            if (cursor.is(Kind.COMMA)) {
                cursor.fail(SyntaxRules.SYNTAX, "a class can have only one base", cursor.next());
            }
        }
    }

    /** Keeps or supplies a '{' and returns the token that stands for it, or a '}' when there is no body at all. */
    private Token openBody() {
        if (!cursor.is(Kind.OPEN_BRACE)) {
            cursor.expected("'{'");
            cursor.dropRestOfLine();
        }
        Token opener = cursor.next();
        if (cursor.keepIf(Kind.OPEN_BRACE)) {
            return opener;
        }
        if (braces.hasSpareCloser()) {
            braces.supplyOpener();
            return cursor.previous().as(Kind.OPEN_BRACE);
        }
        cursor.supply(Kind.OPEN_BRACE);
        return opener.as(Kind.CLOSE_BRACE);
    }

    private void members(Token opener) {
        cursor.descend();
        while (true) {
            if (cursor.is(Kind.CLOSE_BRACE)) {
                if (!braces.isSpare(opener)) {
                    braces.close(opener);
                    break;
                }
                braces.dropSpareCloser();
            } else if (cursor.is(Kind.END_OF_FILE) || braces.lacksCloser() && lookahead.startsTypeDeclaration()) {
                braces.supplyCloser(opener);
                break;
            } else {
                declaration(true);
            }
        }
        cursor.ascend();
    }

    private void enumDeclaration() {
        cursor.keep();
        typeName("a name for the enum");
        base();
        Token opener = openBody();
        if (opener.kind() == Kind.CLOSE_BRACE) {
            cursor.supply(Kind.CLOSE_BRACE);
            return;
        }
        while (!cursor.is(Kind.CLOSE_BRACE)) {
            cursor.beginUnit();
            if (cursor.is(Kind.END_OF_FILE) || braces.lacksCloser() && lookahead.startsMember(0)) {
                braces.supplyCloser(opener);
                return;
            }
            enumItem();
        }
        cursor.keep();
    }

    /** An item and its comma, for which a line end or a ';' does as well. */
    private void enumItem() {
        if (!cursor.kind().canBeName() && !cursor.kind().isKeyword() && !cursor.is(Kind.OPEN_BRACKET)) {
            cursor.fail(
                    SyntaxRules.SYNTAX,
                    "expected the name of an item but found " + cursor.next().described(),
                    cursor.next());
            cursor.drop();
            return;
        }
        attributes();
        if (cursor.kind().isKeyword() && !cursor.kind().canBeName()) {
            cursor.fail(
                    SyntaxRules.SYNTAX,
                    cursor.next().described() + " is a reserved word and cannot be used as a name",
                    cursor.next());
            cursor.keepAs(Kind.ID);
        } else {
            cursor.name("the name of an item");
        }
        if (cursor.keepIf(Kind.ASSIGN)) {
            expressions.expression();
        }
        if (cursor.is(Kind.COMMA) || cursor.is(Kind.SEMICOLON)) {
            cursor.keepAs(Kind.COMMA);
        } else {
            if (!cursor.next().startsLine() && !cursor.is(Kind.CLOSE_BRACE)) {
                cursor.expected("','");
            }
            cursor.supply(Kind.COMMA);
        }
    }

    private void function() {
        expressions.type();
        if (cursor.is(Kind.TILDE)) {
            cursor.keepJoined(Kind.ID, 2, "~" + cursor.ahead(1).text());
        } else {
            cursor.name("a name");
        }
        parameters();
        if (cursor.is(Kind.SEMICOLON) && cursor.kind(1) == Kind.OPEN_BRACE) {
            cursor.fail(SyntaxRules.SYNTAX, "this ';' cuts the function off from its body; delete it", cursor.next());
            cursor.drop();
        }
        if (cursor.hasFailed()) {
            cursor.dropRestOfLine();
        }
        Token opener = cursor.next();
        if (cursor.keepIf(Kind.OPEN_BRACE)) {
            statements.body(opener);
        } else if (cursor.is(Kind.RETURN) && !opener.startsLine()) {
            statements.bareBody();
        } else if (braces.hasSpareCloser()
                && opener.startsLine()
                && opener.indent() > cursor.unitStart().indent()) {
            Token header = cursor.unitStart();
            cursor.expected("'{'");
            braces.supplyOpener();
            statements.body(header);
        } else {
            cursor.terminate();
        }
    }

    private void parameters() {
        Token opener = cursor.next();
        if (!cursor.keepIf(Kind.OPEN_PAREN)) {
            cursor.expected("'('");
            cursor.supply(Kind.OPEN_PAREN);
            cursor.supply(Kind.CLOSE_PAREN);
            return;
        }
        // The games take a lone word for an empty list.
        boolean lone = cursor.is(Kind.FALSE) || cursor.next().text().equals("void");
        if (lone && cursor.kind(1) == Kind.CLOSE_PAREN) {
            cursor.drop();
        }
        boolean more = !cursor.is(Kind.CLOSE_PAREN) && !cursor.is(Kind.OPEN_BRACE) && !lookahead.startsMember(0);
        while (more) {
            expressions.parameter();
            if (cursor.is(Kind.COMMA) && cursor.kind(1) == Kind.CLOSE_PAREN) {
                cursor.drop();
            }
            more = cursor.keepIf(Kind.COMMA);
        }
        cursor.close(opener, Kind.CLOSE_PAREN, "',' or ')'");
    }
}
