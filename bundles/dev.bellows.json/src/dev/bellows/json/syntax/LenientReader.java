package dev.bellows.json.syntax;

import dev.bellows.core.io.Limits;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.syntax.Token.Kind;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Fix;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Reads a text that is not JSON as it was probably meant, with one error for each slip. */
final class LenientReader {
    /** In words, for a key that lacks its quotes. */
    private static final int LONGEST_KEY = 4;

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final Slips slips = new Slips();
    private final Scalars scalars;
    private final Brackets brackets;
    private final Deque<Token> open = new ArrayDeque<>();
    private int next;
    private int endOfLast;

    LenientReader(String text) {
        this.text = text;
        this.scalars = new Scalars(text, slips);
        for (Token token : Lexer.tokens(text)) {
            switch (token.kind()) {
                case COMMENT -> comment(token);
                case ODD_SPACE -> oddSpace(token);
                default -> tokens.add(token);
            }
        }
        this.brackets = new Brackets(SourceText.of(text), tokens, slips);
    }

    List<Finding> errors() {
        return slips.all();
    }

    JsonValue read() {
        if (tokens.isEmpty()) {
            slips.add(
                    Slips.SYNTAX,
                    0,
                    0,
                    "there is no JSON in this file; an empty object is {}",
                    new Fix("Insert {}", 0, 0, "{}"));
            return nothing();
        }
        if (peek(0).isScalar() && peek(1).kind() == Kind.COLON) {
            slips.add(Slips.SYNTAX, peek(0), "keys have to stand in an object; '{' is missing before this one");
            return nothing();
        }
        JsonValue root = value();
        Token rest = peek(0);
        if (rest.closes() && peek(1).kind() == Kind.END) {
            brackets.spare(rest);
        } else if (rest.kind() == Kind.COMMA && peek(1).kind() == Kind.END) {
            trailing(rest);
        } else if (rest.kind() != Kind.END) {
            String hint = brackets.haveSpareClosers() ? "; there is a closing bracket too many" : "";
            slips.add(
                    Slips.SYNTAX,
                    rest,
                    "the JSON ends on line " + brackets.lineOf(root.end()) + ", and nothing may follow it" + hint);
        }
        return root;
    }

    /** A comment goes with the blanks before it, and with its line if it has that to itself. */
    private void comment(Token token) {
        int start = token.offset();
        int end = token.end();
        while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
            start--;
        }
        boolean startsLine = start == 0 || Lexer.isLineEnd(text.charAt(start - 1));
        if (startsLine && end < text.length() && Lexer.isLineEnd(text.charAt(end))) {
            end += text.startsWith("\r\n", end) ? 2 : 1;
        } else if (startsLine) {
            start = token.offset();
        }
        String cause = text.startsWith(Lexer.FENCE, token.offset())
                ? "this is a Markdown fence, which is no part of JSON"
                : "JSON has no comments";
        slips.add(Slips.COMMENT, token, cause, new Fix("Remove it", start, end - start, ""));
    }

    private void oddSpace(Token token) {
        slips.add(
                Slips.SYNTAX,
                token,
                "the invisible character U+%04X is no white space in JSON".formatted((int) text.charAt(token.offset())),
                Slips.replace(token, "Replace it with a space", " "));
    }

    private JsonValue value() {
        Token token = peek(0);
        if (token.opens()) {
            return open.size() < Limits.NESTING ? container() : tooDeep();
        }
        if (token.isScalar() && !(isInObject() && startsMemberOnNewLine())) {
            return scalars.value(scalar());
        }
        slips.add(Slips.SYNTAX, endOfLast, 0, "a value is missing");
        return nothing();
    }

    private JsonValue tooDeep() {
        slips.add(Slips.SYNTAX, peek(0), "this is nested more than " + Limits.NESTING + " deep");
        int depth = 0;
        do {
            Token token = take();
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
        } while (depth > 0 && peek(0).kind() != Kind.END);
        return nothing();
    }

    /** Words in a row, with no comma between them, are one text that lacks its quotes. */
    private Token scalar() {
        Token first = take();
        boolean isText = first.kind() == Kind.WORD && !first.in(text).matches("true|false|null|[-+.\\d].*");
        while (isText
                && peek(0).kind() == Kind.WORD
                && peek(0).offset() == endOfLast + 1
                && text.charAt(endOfLast) == ' ') {
            take();
        }
        return new Token(first.kind(), first.offset(), endOfLast);
    }

    private JsonValue container() {
        Token opener = take();
        open.push(opener);
        List<JsonObject.Member> members = new ArrayList<>();
        List<JsonValue> items = new ArrayList<>();
        boolean isObject = isInObject();
        boolean afterValue = false;
        while (!ends(opener)) {
            Token token = peek(0);
            if (token.closes()) {
                brackets.spare(take());
            } else if (token.kind() == Kind.COMMA) {
                comma(afterValue);
                afterValue = false;
            } else if (token.kind() == Kind.COLON) {
                String cause =
                        isObject ? "a key is missing before this" : "an array has no keys; only an object, in { }, has";
                slips.add(Slips.SYNTAX, take(), cause);
                value();
                afterValue = true;
            } else if (isObject && isLooseText()) {
                looseText();
            } else {
                if (afterValue) {
                    slips.add(Slips.SYNTAX, endOfLast, 0, "',' is missing", new Fix("Insert ','", endOfLast, 0, ","));
                }
                if (isObject) {
                    member().ifPresent(members::add);
                } else {
                    items.add(value());
                }
                afterValue = true;
            }
        }
        open.pop();
        int end = peek(0).kind() == Kind.END && !tokens.getLast().closes() ? text.length() : endOfLast;
        return isObject ? new JsonObject(members, opener.offset(), end) : new JsonArray(items, opener.offset(), end);
    }

    /** Whether the container ends here; its closing bracket, if it has one, is then taken. */
    private boolean ends(Token opener) {
        Token token = peek(0);
        if (token.kind() == Kind.END) {
            brackets.openAtEnd(opener, endOfLast);
            return true;
        }
        if (token.kind() == (isInObject() ? Kind.CLOSE_OBJECT : Kind.CLOSE_ARRAY)) {
            brackets.matched(opener, token, endOfLast);
            take();
            return true;
        }
        if (brackets.lackClosers() && open.size() > 1 && (token.closes() || continuesParent())) {
            brackets.missing(opener, endOfLast);
            return true;
        }
        if (token.closes() && !brackets.haveSpareClosers()) {
            brackets.wrong(opener, take());
            return true;
        }
        return false;
    }

    /** Whether a member comes up in an array, or an object in the place of a key. */
    private boolean continuesParent() {
        int ahead = peek(0).kind() == Kind.COMMA ? 1 : 0;
        return isInObject()
                ? ahead == 1 && peek(1).opens()
                : peek(ahead).isScalar() && peek(ahead + 1).kind() == Kind.COLON;
    }

    /** Whether words come up that no colon makes a key. One word at the start of a line may be a key that is half typed. */
    private boolean isLooseText() {
        int ahead = 0;
        while (ahead < LONGEST_KEY && peek(ahead).kind() == Kind.WORD) {
            ahead++;
        }
        boolean startsLine = brackets.lineOf(peek(0).offset()) > brackets.lineOf(endOfLast);
        return ahead > (startsLine ? 1 : 0) && peek(ahead).kind() != Kind.COLON;
    }

    /** A remark beside a value, to the end of its line. */
    private void looseText() {
        int start = take().offset();
        int line = brackets.lineOf(start);
        while (peek(0).kind() != Kind.END
                && !peek(0).opens()
                && !peek(0).closes()
                && brackets.lineOf(peek(0).offset()) == line) {
            take();
        }
        Token words = new Token(Kind.WORD, start, endOfLast);
        slips.add(
                Slips.SYNTAX,
                words,
                Slips.shown(words.in(text)) + " is neither a key nor a value",
                Slips.replace(words, "Remove it", ""));
    }

    private void comma(boolean afterValue) {
        Token comma = take();
        if (peek(0).closes() || peek(0).kind() == Kind.END) {
            trailing(comma);
        } else if (!afterValue) {
            String written = comma.in(text);
            slips.add(
                    Slips.SYNTAX,
                    comma,
                    "no value stands before this '" + written + "'",
                    Slips.replace(comma, "Remove it", ""));
        } else if (comma.in(text).equals(";")) {
            slips.add(
                    Slips.SYNTAX,
                    comma,
                    "JSON has no ';'; values are parted by ','",
                    Slips.replace(comma, "Change to ','", ","));
        }
    }

    private void trailing(Token comma) {
        if (comma.in(text).equals(";")) {
            slips.add(Slips.SYNTAX, comma, "JSON has no ';'; remove it", Slips.replace(comma, "Remove the ';'", ""));
        } else {
            slips.add(
                    Slips.TRAILING_COMMA,
                    comma,
                    "no comma may follow the last value",
                    Slips.replace(comma, "Remove the comma", ""));
        }
    }

    private Optional<JsonObject.Member> member() {
        if (peek(0).opens()) {
            slips.add(Slips.SYNTAX, peek(0), "a key is missing before this value");
            value();
            return Optional.empty();
        }
        Token name = scalar();
        JsonScalar key = scalars.key(name);
        if (peek(0).kind() == Kind.COLON) {
            Token colon = take();
            if (colon.in(text).equals("=")) {
                slips.add(
                        Slips.SYNTAX, colon, "':' follows a key, not '='", Slips.replace(colon, "Change to ':'", ":"));
            }
        } else if (peek(0).opens() || peek(0).isScalar() && !startsMemberOnNewLine()) {
            slips.add(
                    Slips.SYNTAX,
                    endOfLast,
                    0,
                    "':' is missing after the key",
                    new Fix("Insert ':'", endOfLast, 0, ":"));
        } else {
            if (name.kind() == Kind.STRING) {
                slips.add(Slips.SYNTAX, endOfLast, 0, "':' and a value are missing after the key");
            }
            return Optional.of(new JsonObject.Member(key, nothing()));
        }
        return Optional.of(new JsonObject.Member(key, value()));
    }

    private boolean startsMemberOnNewLine() {
        return peek(1).kind() == Kind.COLON && brackets.lineOf(peek(0).offset()) > brackets.lineOf(endOfLast);
    }

    private boolean isInObject() {
        return !open.isEmpty() && open.getFirst().kind() == Kind.OPEN_OBJECT;
    }

    private JsonValue nothing() {
        return new JsonScalar(JsonValue.Kind.MISSING, "", endOfLast, endOfLast);
    }

    private Token peek(int ahead) {
        int index = next + ahead;
        return index < tokens.size() ? tokens.get(index) : new Token(Kind.END, text.length(), text.length());
    }

    private Token take() {
        Token token = tokens.get(next++);
        endOfLast = token.end();
        return token;
    }
}
