package dev.bellows.script.ide.info;

import dev.bellows.script.ide.text.Code;
import dev.bellows.script.ide.text.Lines;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the comment of a declaration in the text around it, without parsing. */
final class DocComments {
    private static final Pattern TRAILING = Pattern.compile("/[/*][!/*]?<?(.*?)(\\*/)?\\s*$");
    private static final Pattern DESCRIPTION =
            Pattern.compile("\\[Attribute\\((?:.*\\bdesc:|(?:\\s*\"[^\"]*\"\\s*,|[\\w. ]+,){2})\\s*\"([^\"]*)\"");
    private static final Pattern RULER = Pattern.compile("[-=*/#_~\\s]{4,}");

    private DocComments() {}

    /** The comment above a name and its attributes, or else the one that ends its line, without comment signs. */
    static String of(String text, int nameOffset) {
        String above = above(text, Lines.start(text, nameOffset));
        String line = text.substring(nameOffset, Lines.end(text, nameOffset));
        String trailing = new Code(line)
                .stretches().stream()
                        .filter(stretch -> stretch.part() == Code.Part.COMMENT
                                && stretch.range().end() >= line.stripTrailing().length())
                        .map(stretch ->
                                TRAILING.matcher(line.substring(stretch.range().offset())))
                        .filter(Matcher::lookingAt)
                        .map(comment -> comment.group(1).strip())
                        .findFirst()
                        .orElse("");
        String comment = above.isBlank() || line.matches(".*/[/*][!/*]<.*") ? trailing : above;
        return comment.isBlank() ? description(text, nameOffset) : comment;
    }

    /** What a field's {@code [Attribute]} tells those who edit a prefab. */
    private static String description(String text, int nameOffset) {
        String lines = text.substring(Lines.above(text, nameOffset), nameOffset);
        Matcher attribute = DESCRIPTION.matcher(lines.substring(lines.lastIndexOf(';') + 1));
        return attribute.find() ? attribute.group(1) : "";
    }

    private static String above(String text, int lineStart) {
        Deque<String> lines = new ArrayDeque<>();
        for (int start = lineStart; start > 0; ) {
            start = Lines.above(text, start);
            String line = text.substring(start, Lines.end(text, start)).strip();
            int opening = line.endsWith("*/") ? text.lastIndexOf("/*", Lines.end(text, start)) : -1;
            if (line.startsWith("//")) {
                if (!RULER.matcher(line).matches()) {
                    lines.addFirst(line.replaceFirst("^//[!/~]? ?", ""));
                }
            } else if (opening >= 0
                    && text.substring(Lines.start(text, opening), opening).isBlank()) {
                lines.addFirst(block(text.substring(opening, text.indexOf("*/", opening + 1))));
                break;
            } else if (!lines.isEmpty() || !line.startsWith("[") || !line.matches(".*\\];?\\s*(//.*)?")) {
                break;
            }
        }
        return String.join("\n", lines);
    }

    private static String block(String comment) {
        return comment.replaceFirst("^/\\*?[*!]*", "")
                .lines()
                .filter(line -> !RULER.matcher(line).matches() || line.isBlank())
                .map(line -> line.replaceFirst("^\\s*\\*(?=[\\s\\\\@]|$)", ""))
                .collect(Collectors.joining("\n"));
    }
}
