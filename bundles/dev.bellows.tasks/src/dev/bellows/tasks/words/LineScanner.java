package dev.bellows.tasks.words;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Splits one line into words. Blanks and commas separate them, and {@code //} starts a comment. */
public final class LineScanner {
    /** @param brace the {@code {} or {@code }} that ends the line, if one does */
    public record Scanned(List<Word> words, Optional<Word> brace) {}

    private final String text;
    private final int end;
    private int at;

    private LineScanner(String text, int start, int end) {
        this.text = text;
        this.at = start;
        this.end = end;
    }

    /** @throws WordException if a text is not closed, or something follows a brace */
    public static Scanned scan(String text, int start, int end) {
        return new LineScanner(text, start, end).line();
    }

    /** The words of a value or a step that the user typed. */
    public static List<Word> words(String typed) {
        Scanned scanned = scan(typed, 0, typed.length());
        scanned.brace().ifPresent(brace -> {
            throw brace.wrong("put a text with braces in quotes");
        });
        return scanned.words();
    }

    private Scanned line() {
        List<Word> words = new ArrayList<>();
        while (skipToWord()) {
            char first = text.charAt(at);
            if (first == '{' || first == '}') {
                Word brace = new Word(String.valueOf(first), at++, 1);
                if (skipToWord()) {
                    throw brace.wrong("'" + first + "' must end its line; a text with braces goes in quotes");
                }
                return new Scanned(words, Optional.of(brace));
            }
            words.add(first == '"' ? quoted() : bare());
        }
        return new Scanned(words, Optional.empty());
    }

    private boolean skipToWord() {
        while (at < end && isSeparator(text.charAt(at))) {
            at++;
        }
        return at < end && !text.startsWith("//", at);
    }

    private static boolean isSeparator(char next) {
        return next == ',' || Character.isWhitespace(next);
    }

    private Word bare() {
        int start = at;
        while (at < end
                && !isSeparator(text.charAt(at))
                && "\"{}".indexOf(text.charAt(at)) < 0
                && !text.startsWith("//", at)) {
            at++;
        }
        return new Word(text.substring(start, at), start, at - start);
    }

    private Word quoted() {
        int start = at++;
        StringBuilder value = new StringBuilder();
        while (at < end) {
            char next = text.charAt(at++);
            if (next == '"') {
                return new Word(value.toString(), start, at - start);
            }
            value.append(next == '\\' && at < end ? escaped() : next);
        }
        throw new Word("", start, end - start).wrong("this text has no closing quote; write a line end in it as \\n");
    }

    private char escaped() {
        char letter = text.charAt(at++);
        if (letter == 'u' && at + 4 <= end && text.substring(at, at + 4).chars().allMatch(HexFormat::isHexDigit)) {
            at += 4;
            return (char) HexFormat.fromHexDigits(text, at - 4, at);
        }
        return switch (letter) {
            case '"', '\\' -> letter;
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            default -> throw new Word("", at - 2, 2).wrong("\\" + letter + " is no escape; write a backslash as \\\\");
        };
    }
}
