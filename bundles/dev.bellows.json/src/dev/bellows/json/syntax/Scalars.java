package dev.bellows.json.syntax;

import dev.bellows.core.text.Spelling;
import dev.bellows.json.syntax.JsonValue.Kind;
import dev.bellows.script.typing.Fix;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads strings, numbers and literals leniently, and says what is wrong with them. */
record Scalars(String text, Slips slips) {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][+-]?\\d++)?");
    private static final Pattern LOOSE_NUMBER =
            Pattern.compile("([+-]?)(?=\\.?\\d)(\\d*+)(\\.\\d*+)?([eE][+-]?\\d++)?([fF]?)");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,15}");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("u\\p{XDigit}{4}");
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    JsonScalar key(Token token) {
        if (token.isString()) {
            return string(token);
        }
        String name = token.in(text);
        slips.add(Slips.SYNTAX, token, "the key " + Slips.shown(name) + " needs double quotes", quoting(token));
        return new JsonScalar(Kind.STRING, name, token.offset(), token.end());
    }

    JsonScalar value(Token token) {
        if (token.isString()) {
            return string(token);
        }
        String word = token.in(text);
        Kind kind = switch (word) {
            case "true", "false" -> Kind.BOOLEAN;
            case "null" -> Kind.NULL;
            default -> NUMBER.matcher(word).matches() ? Kind.NUMBER : Kind.MISSING;
        };
        if (kind == Kind.MISSING) {
            explainWord(token, word);
        }
        return new JsonScalar(kind, word, token.offset(), token.end());
    }

    private void explainWord(Token token, String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        Matcher number = LOOSE_NUMBER.matcher(word);
        Optional<String> near = Spelling.nearest(lower, Stream.of("true", "false"));
        if (List.of("true", "false", "null").contains(lower)) {
            rewrite(Slips.SYNTAX, token, lower + " is written in lower case", lower);
        } else if (near.isPresent()) {
            rewrite(Slips.SYNTAX, token, Slips.shown(word) + " is no value", near.get());
        } else if (number.matches()) {
            explainNumber(token, number);
        } else if (HEXADECIMAL.matcher(word).matches()) {
            String decimal = Long.toString(Long.parseLong(word.substring(2), 16));
            rewrite(Slips.NUMBER, token, "JSON has no hexadecimal numbers", decimal);
        } else if (lower.matches("[+-]?(nan|inf|infinity)")) {
            slips.add(Slips.NUMBER, token, "JSON has no " + word + "; write a number");
        } else if (word.matches("(?s)[-+.\\d].*")) {
            slips.add(
                    Slips.NUMBER, token, Slips.shown(word) + " is no number; text needs double quotes", quoting(token));
        } else {
            slips.add(
                    Slips.SYNTAX, token, Slips.shown(word) + " is no value; text needs double quotes", quoting(token));
        }
    }

    private void explainNumber(Token token, Matcher number) {
        String whole = number.group(2);
        String fraction = Objects.requireNonNullElse(number.group(3), "");
        String cause;
        if (number.group(1).equals("+")) {
            cause = "a number cannot start with '+'";
        } else if (whole.isEmpty()) {
            cause = "a number cannot start with '.'";
        } else if (fraction.equals(".")) {
            cause = "a digit has to follow the '.' of a number";
        } else {
            cause = number.group(5).isEmpty() ? "a number cannot have leading zeros" : "a number takes no 'f'";
        }
        String mended = number.group(1).replace("+", "")
                + (whole.isEmpty() ? "0" : whole.replaceFirst("^0+(?=\\d)", ""))
                + (fraction.equals(".") ? ".0" : fraction)
                + Objects.requireNonNullElse(number.group(4), "");
        rewrite(Slips.NUMBER, token, cause, mended);
    }

    private void rewrite(String rule, Token token, String cause, String mended) {
        String shown = Slips.shown(mended);
        slips.add(rule, token, cause + "; write " + shown, Slips.replace(token, "Change to " + shown, mended));
    }

    private Fix quoting(Token token) {
        return Slips.replace(
                token, "Put " + Slips.shown(token.in(text)) + " in double quotes", JsonScalar.quote(token.in(text)));
    }

    private JsonScalar string(Token token) {
        boolean closed = token.kind() == Token.Kind.STRING;
        int start = token.offset() + 1;
        int end = closed ? token.end() - 1 : token.end();
        StringBuilder content = new StringBuilder();
        int badEscape = -1;
        int control = -1;
        for (int at = start; at < end; at++) {
            char character = text.charAt(at);
            if (character != '\\') {
                control = control < 0 && character < ' ' ? at : control;
                content.append(character);
            } else if (at + 1 < end && ESCAPES.indexOf(text.charAt(at + 1)) >= 0) {
                content.append(ESCAPED.charAt(ESCAPES.indexOf(text.charAt(++at))));
            } else if (UNICODE_ESCAPE.matcher(text).region(at + 1, end).lookingAt()) {
                content.append((char) Integer.parseInt(text, at + 2, at + 6, 16));
                at += 5;
            } else {
                badEscape = badEscape < 0 ? at : badEscape;
                content.append(character);
            }
        }
        if (!closed) {
            explainUnclosed(token);
        } else if (text.charAt(token.offset()) != '"') {
            String mended = JsonScalar.quote(content.toString().replace("\\'", "'"));
            slips.add(
                    Slips.STRING,
                    token,
                    "a string needs straight double quotes, not " + text.charAt(token.offset()),
                    Slips.replace(token, "Change the quotes to double ones", mended));
        } else if (badEscape >= 0) {
            explainEscape(token, badEscape);
        } else if (control >= 0) {
            explainControl(token, control, content.toString());
        }
        return new JsonScalar(Kind.STRING, content.toString(), token.offset(), token.end());
    }

    private void explainUnclosed(Token token) {
        String written = token.in(text);
        if (written.endsWith("\\\"")) {
            slips.add(
                    Slips.STRING,
                    token.end() - 2,
                    2,
                    "this backslash escapes the quote, so the string is not closed; write \\\\ for a backslash",
                    doublingBackslashes(token));
        } else {
            slips.add(
                    Slips.STRING,
                    token,
                    "this string is not closed before the end of its line",
                    new Fix("Close the string", token.end(), 0, "\""));
        }
    }

    private void explainEscape(Token token, int at) {
        char next = text.charAt(at + 1);
        if (next == '\'') {
            slips.add(
                    Slips.STRING,
                    at,
                    2,
                    "an apostrophe takes no backslash",
                    new Fix("Remove the backslash", at, 1, ""));
            return;
        }
        String cause = next == 'u'
                ? "four hexadecimal digits have to follow \\u"
                : next > ' ' && next < 0x7f ? "\\" + next + " is no escape" : "this is no escape";
        slips.add(Slips.STRING, at, 2, cause + "; write \\\\ for a backslash", doublingBackslashes(token));
    }

    /** In a path every backslash is meant as one, also that of {@code \new}. */
    private Fix doublingBackslashes(Token token) {
        String content = text.substring(token.offset() + 1, token.end() - 1)
                .replaceAll("\\\\\\\\|\\\\(?!\")", Matcher.quoteReplacement("\\\\"));
        return Slips.replace(token, "Double the backslashes", '"' + content + '"');
    }

    private void explainControl(Token token, int at, String content) {
        char character = text.charAt(at);
        String cause = Lexer.isLineEnd(character)
                ? "a line end; write \\n"
                : character == '\t'
                        ? "a tab; write \\t"
                        : "a control character; write \\u%04x".formatted((int) character);
        Fix escaping = Slips.replace(token, "Write it as an escape", JsonScalar.quote(content.replace("\r\n", "\n")));
        slips.add(Slips.STRING, at, 1, "a string cannot hold " + cause, escaping);
    }
}
