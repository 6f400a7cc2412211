package dev.bellows.script.syntax;

import dev.bellows.core.diagnostics.Problem;
import java.util.ArrayList;
import java.util.List;

/** Cuts a text into the tokens of its active branches, and notes its comments. */
final class Scanner {
    private static final int TAB_WIDTH = 4;
    private static final int PADDING = 3;

    private final String source;
    /** The source followed by zeros, so that looking ahead needs no test for the end. */
    private final char[] text;

    private final int length;
    private final Words words;
    private final Preprocessor preprocessor;
    private final SyntaxProblems problems;
    private final List<Token> tokens;
    private final List<Range> comments = new ArrayList<>();
    private int at;
    private int indent;
    private boolean startsLine = true;

    Scanner(String source, Words words, Preprocessor preprocessor, SyntaxProblems problems) {
        this.source = source;
        this.length = source.length();
        this.text = new char[length + PADDING];
        source.getChars(0, length, text, 0);
        this.words = words;
        this.preprocessor = preprocessor;
        this.problems = problems;
        this.tokens = new ArrayList<>(length / 6 + 4);
    }

    List<Range> comments() {
        return comments;
    }

    /** The tokens, ending in {@link Kind#END_OF_FILE}. */
    Token[] scan() {
        measureIndent();
        while (at < length) {
            scanNext();
        }
        preprocessor.finish();
        tokens.add(new Token(Kind.END_OF_FILE, "", length, length, 0, true));
        return tokens.toArray(new Token[0]);
    }

    private void scanNext() {
        char next = text[at];
        if (next == ' ' || next == '\t') {
            at++;
        } else if (next == '\n' || next == '\r') {
            at++;
            startsLine = true;
            measureIndent();
        } else if (next == '/' && text[at + 1] == '/') {
            lineComment();
        } else if (next == '/' && text[at + 1] == '*') {
            blockComment();
        } else if (next == '#') {
            at = preprocessor.directive(at, startsLine);
        } else if (!preprocessor.isActive()) {
            startsLine = false;
            at = next == '"' ? stringEnd() : at + 1;
        } else if (isDigit(next) || next == '.' && isDigit(text[at + 1])) {
            number();
        } else if (isWordPart(next)) {
            word();
        } else if (next == '"') {
            string();
        } else {
            sign();
        }
    }

    private void measureIndent() {
        int width = 0;
        int end = at;
        for (; text[end] == ' ' || text[end] == '\t'; end++) {
            width += text[end] == ' ' ? 1 : TAB_WIDTH - width % TAB_WIDTH;
        }
        indent = width;
        at = end;
    }

    private void lineComment() {
        int end = lineEnd(at);
        comments.add(new Range(at, end));
        at = end;
    }

    private int lineEnd(int from) {
        int end = from;
        while (end < length && text[end] != '\n' && text[end] != '\r') {
            end++;
        }
        return end;
    }

    private void blockComment() {
        int close = source.indexOf("*/", at + 2);
        int end = close < 0 ? length : close + 2;
        if (close < 0 && isBetweenDeclarations()) {
            // Published scripts switch the rest of a file off in this way.
            String message = "this comment is never closed, so the rest of the file is ignored; end it with */";
            problems.add(Problem.warning(SyntaxRules.TOLERATED, message, at, 2));
        } else if (close < 0) {
            problems.swallowingError("this comment is never closed; end it with */", at, 2, end);
        }
        for (int i = at; i < end && !startsLine; i++) {
            startsLine = text[i] == '\n' || text[i] == '\r';
        }
        comments.add(new Range(at, end));
        at = end;
    }

    private boolean isBetweenDeclarations() {
        int open = 0;
        for (Token token : tokens) {
            open += token.kind() == Kind.OPEN_BRACE ? 1 : token.kind() == Kind.CLOSE_BRACE ? -1 : 0;
        }
        Kind last = tokens.isEmpty() ? Kind.SEMICOLON : tokens.getLast().kind();
        return open == 0 && (last == Kind.SEMICOLON || last == Kind.CLOSE_BRACE);
    }

    private void word() {
        int end = at;
        int hash = 0;
        for (char next = text[end]; isWordPart(next); next = text[++end]) {
            hash = 31 * hash + next;
        }
        Words.Word word = words.at(text, at, end, hash);
        add(word.kind(), word.text(), end);
    }

    private void number() {
        Kind kind = Kind.INT;
        int end = at;
        if (text[end] == '0' && (text[end + 1] | ' ') == 'x' && Character.digit(text[end + 2], 16) >= 0) {
            end += 2;
            while (Character.digit(text[end], 16) >= 0) {
                end++;
            }
        } else {
            end = digitsEnd(end);
            if (text[end] == '.' && !startsMemberName(end + 1)) {
                kind = Kind.FLOAT;
                end = digitsEnd(end + 1);
            }
            int exponent = text[end + 1] == '-' || text[end + 1] == '+' ? end + 2 : end + 1;
            if ((text[end] | ' ') == 'e' && isDigit(text[exponent])) {
                kind = Kind.FLOAT;
                end = digitsEnd(exponent);
            }
        }
        String digits = source.substring(at, end);
        if (isWordPart(text[end])) {
            boolean floatSuffix = (text[end] | ' ') == 'f' && !isWordPart(text[end + 1]);
            while (isWordPart(text[end])) {
                end++;
            }
            String message = floatSuffix
                    ? "numbers take no suffix; write " + digits
                    : "this is neither a number nor a name; a name cannot start with a digit";
            problems.tokenError(message, at, end - at);
        }
        add(kind, digits, end);
    }

    private boolean startsMemberName(int offset) {
        return isWordPart(text[offset]) && !isDigit(text[offset]) && isWordPart(text[offset + 1]);
    }

    private int digitsEnd(int from) {
        int end = from;
        while (isDigit(text[end])) {
            end++;
        }
        return end;
    }

    private void string() {
        int close = closingQuote();
        if (text[close] == '"') {
            add(Kind.STRING, source.substring(at, close + 1), close + 1);
        } else {
            problems.swallowingError(
                    "this string is never closed; end it with \" on the same line", at, close - at, close);
            add(Kind.STRING, source.substring(at, close) + '"', close);
        }
    }

    private int stringEnd() {
        int close = closingQuote();
        return text[close] == '"' ? close + 1 : close;
    }

    /** The offset of the quote that closes the string, or else of the end of its line. */
    private int closingQuote() {
        int end = at + 1;
        while (end < length && text[end] != '"' && text[end] != '\n' && text[end] != '\r') {
            if (text[end] == '\\') {
                end += text[end + 1] == '\r' && text[end + 2] == '\n' ? 2 : 1;
            }
            end++;
        }
        return Math.min(end, length);
    }

    private void sign() {
        Kind kind = Signs.at(text, at);
        char first = text[at];
        if (kind != Kind.INVALID) {
            add(kind, kind.spelling(), at + kind.spelling().length());
        } else if (first == '\f' || first == '\u000b' || first == '\ufeff' || first == '\u001a') {
            at++;
        } else if (first == '\'' || first == '\u201c' || first == '\u2018') {
            wronglyQuoted(first == '\'' ? first : (char) (first + 1));
        } else {
            invalid();
        }
    }

    private void wronglyQuoted(char closer) {
        int end = at + 1;
        while (end < length && text[end] != closer && text[end] != '\n') {
            end++;
        }
        if (text[end] == closer) {
            problems.tokenError("text goes between straight double quotes: \"like this\"", at, end + 1 - at);
            add(Kind.STRING, '"' + source.substring(at + 1, end) + '"', end + 1);
        } else {
            invalid();
        }
    }

    private void invalid() {
        int character = source.codePointAt(at);
        int end = at + Character.charCount(character);
        while (end < length && text[end] == text[at]) {
            end++;
        }
        boolean visible = character > ' ' && character < 0x7f;
        String named = visible ? "'" + (char) character + "'" : "the character U+%04X".formatted(character);
        if (Character.isSpaceChar(character)) {
            problems.tokenError(named + " looks like a space but is none; retype it", at, end - at);
            at = end;
        } else {
            problems.tokenError(named + " has no meaning outside a string or comment; delete it", at, end - at);
            add(Kind.INVALID, source.substring(at, end), end);
        }
    }

    private void add(Kind kind, String spelling, int end) {
        tokens.add(new Token(kind, spelling, at, end, indent, startsLine));
        startsLine = false;
        at = end;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    static boolean isWordPart(char character) {
        if (character >= 0x80) {
            return Character.isLetter(character);
        }
        return (char) ((character | ' ') - 'a') < 26 || character == '_' || isDigit(character);
    }
}
