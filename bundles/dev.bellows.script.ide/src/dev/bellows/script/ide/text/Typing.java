package dev.bellows.script.ide.text;

import dev.bellows.resource.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a keystroke does beyond inserting itself: it indents, closes what it opens, or steps over a closer. */
public final class Typing {
    /** The edit to make in place of the keystroke, and where the caret is after it. */
    public record Result(TextEdit edit, int caret) {}

    private Typing() {}

    public static Optional<Result> of(String text, int offset, String typed) {
        if (typed.matches("\r\n|\r|\n")) {
            return Optional.of(newLine(new Code(text), offset, typed));
        }
        if (typed.length() != 1 || "([{)]}\":".indexOf(typed.charAt(0)) < 0) {
            return Optional.empty();
        }
        Code code = new Code(text);
        char key = typed.charAt(0);
        if (stepsOver(code, offset, key)) {
            return Optional.of(new Result(new TextEdit(offset, 1, typed), offset + 1));
        }
        if (code.partAt(offset) != Code.Part.CODE) {
            return Optional.empty();
        }
        int start = Lines.start(text, offset);
        String before = text.substring(start, offset).strip();
        if ("{}".contains(typed) && before.isEmpty() || key == ':' && before.matches("case\\b.*|default")) {
            String line = Indentation.of(new Code(text.substring(0, offset) + typed), start)
                    + text.substring(start, offset).stripLeading()
                    + typed;
            return Optional.of(new Result(new TextEdit(start, offset - start, line), start + line.length()));
        }
        int pair = "([\"".indexOf(key);
        boolean roomAfter = " \t\r\n)];,}".indexOf(code.charAt(offset)) >= 0;
        return pair >= 0 && roomAfter
                ? Optional.of(new Result(new TextEdit(offset, 0, typed + ")]\"".charAt(pair)), offset + 1))
                : Optional.empty();
    }

    private static boolean stepsOver(Code code, int offset, char key) {
        if (code.charAt(offset) != key) {
            return false;
        }
        if (key == '"') {
            return code.partAt(offset) == Code.Part.STRING && code.text().charAt(offset - 1) != '\\';
        }
        int pair = ")]".indexOf(key);
        String text = code.text();
        return pair >= 0 && code.surplus("([".charAt(pair), Lines.start(text, offset), Lines.end(text, offset)) <= 0;
    }

    private static Result newLine(Code code, int offset, String lineEnd) {
        String text = code.text();
        int lineStart = Lines.start(text, offset);
        String own = Lines.indent(text, offset);
        String rest = text.substring(offset, Lines.end(text, offset));
        int blanks = rest.length() - rest.stripLeading().length();
        if (code.partAt(offset) == Code.Part.COMMENT && text.lastIndexOf("//", offset) < lineStart) {
            return new Result(new TextEdit(offset, 0, lineEnd + own), offset + lineEnd.length() + own.length());
        }
        // A line that would keep only its indent is left empty.
        int from = text.substring(lineStart, offset).isBlank() ? lineStart : offset;
        int previous = code.previous(offset);
        boolean opens = previous >= lineStart && code.charAt(previous) == '{';
        boolean splitsPair = opens && rest.stripLeading().startsWith("}");
        String head = text.substring(0, offset) + lineEnd;
        String inserted = lineEnd + Indentation.of(new Code(splitsPair ? head : head + rest), head.length());
        String closing = "";
        if (splitsPair) {
            closing = lineEnd + own;
        } else if (opens && rest.isBlank() && code.surplus('{', 0, text.length()) > 0) {
            closing = lineEnd + own + "}";
        }
        return new Result(new TextEdit(from, offset - from + blanks, inserted + closing), from + inserted.length());
    }

    /** Comments the lines of a selection out, or in again if all of them are. */
    public static List<TextEdit> toggleComment(String text, int offset, int end) {
        List<Integer> starts = new ArrayList<>();
        int column = Integer.MAX_VALUE;
        int line = Lines.start(text, offset);
        do {
            int indent = Lines.indent(text, line).length();
            if (line + indent < Lines.end(text, line)) {
                starts.add(line);
                column = Math.min(column, indent);
            }
            line = Lines.next(text, line);
        } while (line < end);
        boolean commented = starts.stream()
                .allMatch(start ->
                        text.startsWith("//", start + Lines.indent(text, start).length()));
        List<TextEdit> edits = new ArrayList<>();
        for (int start : starts) {
            edits.add(
                    commented ? new TextEdit(text.indexOf("//", start), 2, "") : new TextEdit(start + column, 0, "//"));
        }
        return edits;
    }
}
