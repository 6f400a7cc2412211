package dev.bellows.script.ide.completion;

import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.syntax.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text to insert, with line feeds and tabs for the indent that it adds to that of its line.
 *
 * @param fields the stretches to fill in, in order; those with the same text change together
 * @param caret where the caret ends up
 */
public record Snippet(String text, List<Range> fields, int caret) {
    private static final Pattern MARK = Pattern.compile("\\$\\{([^}]*)\\}|\\$0");

    public static Snippet plain(String text) {
        return new Snippet(text, List.of(), text.length());
    }

    /** Reads a template in which <code>${name}</code> is a field and {@code $0} the caret. */
    public static Snippet of(String template) {
        StringBuilder text = new StringBuilder();
        List<Range> fields = new ArrayList<>();
        int caret = -1;
        int copied = 0;
        for (Matcher mark = MARK.matcher(template); mark.find(); copied = mark.end()) {
            text.append(template, copied, mark.start());
            if (mark.group(1) == null) {
                caret = text.length();
            } else {
                fields.add(new Range(text.length(), text.append(mark.group(1)).length()));
            }
        }
        text.append(template, copied, template.length());
        return new Snippet(text.toString(), fields, caret < 0 ? text.length() : caret);
    }

    /** With the line ends and the indent of a place in a text. */
    public Snippet fitted(String into, int offset) {
        if (text.indexOf('\n') < 0) {
            return this;
        }
        String indent = Lines.indent(into, offset);
        IntUnaryOperator moved =
                at -> Lines.fitted(text.substring(0, at), into, indent).length();
        return new Snippet(
                Lines.fitted(text, into, indent),
                fields.stream()
                        .map(field -> new Range(moved.applyAsInt(field.offset()), moved.applyAsInt(field.end())))
                        .toList(),
                moved.applyAsInt(caret));
    }
}
