package dev.bellows.script.ide.text;

import dev.bellows.core.text.SourceText;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.syntax.Range;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;

/** Finds lines and words around an offset, and applies edits. */
public final class Lines {
    private Lines() {}

    public static boolean isBreak(char character) {
        return character == '\n' || character == '\r';
    }

    public static int start(String text, int offset) {
        int at = offset;
        while (at > 0 && !isBreak(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** Where the line's own text ends, before its line end. */
    public static int end(String text, int offset) {
        int at = offset;
        while (at < text.length() && !isBreak(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The start of the following line, or the end of the text. */
    public static int next(String text, int offset) {
        int end = end(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    /** The start of the line above; that of the first line for itself. */
    public static int above(String text, int offset) {
        int start = start(text, offset);
        return start(text, Math.max(0, start - (text.startsWith("\r\n", start - 2) ? 2 : 1)));
    }

    /** The white space that starts the line. */
    public static String indent(String text, int offset) {
        int start = start(text, offset);
        int at = start;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return text.substring(start, at);
    }

    public static String lineEnd(String text) {
        return SourceText.of(text).lineEnd();
    }

    /** Lines written with LF and tabs, fitted to a text at an indent. The first line gets no indent. */
    public static String fitted(String lines, String text, String indent) {
        String indented = lines.replace("\t", Indentation.unit(text))
                .replaceAll("\n(?!\n)", Matcher.quoteReplacement("\n" + indent));
        return indented.replace("\n", lineEnd(text));
    }

    public static boolean isWordPart(char character) {
        return character == '_' || Character.isLetterOrDigit(character);
    }

    /** The word that touches an offset; it has no length when there is none. */
    public static Range word(String text, int offset) {
        int start = offset;
        int end = offset;
        while (start > 0 && isWordPart(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && isWordPart(text.charAt(end))) {
            end++;
        }
        return new Range(start, end);
    }

    /** Where a word next stands whole, or -1. */
    public static int find(String text, String word, int from) {
        for (int at = text.indexOf(word, from); at >= 0 && !word.isEmpty(); at = text.indexOf(word, at + 1)) {
            if (word(text, at).equals(new Range(at, at + word.length()))) {
                return at;
            }
        }
        return -1;
    }

    /** The text after edits that do not overlap. */
    public static String edited(String text, List<TextEdit> edits) {
        StringBuilder out = new StringBuilder(text.length());
        int copied = 0;
        for (TextEdit edit :
                edits.stream().sorted(Comparator.comparingInt(TextEdit::offset)).toList()) {
            out.append(text, copied, edit.offset()).append(edit.replacement());
            copied = edit.end();
        }
        return out.append(text, copied, text.length()).toString();
    }
}
