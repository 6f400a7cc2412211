package dev.bellows.tasks.plan;

import dev.bellows.core.text.SourceText;
import dev.bellows.resource.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Whole-line changes to the text of a plan, in its own line ends and indentation. */
final class PlanLines {
    private final String text;
    private final String lineEnd;
    private final String step;

    PlanLines(SourceText source, List<Statement> top) {
        text = source.text();
        lineEnd = source.lineEnd();
        step = top.stream()
                .flatMap(line -> line.body.stream())
                .map(this::indentOf)
                .filter(indent -> !indent.isEmpty())
                .findFirst()
                .orElse("\t");
    }

    private String indentOf(Statement line) {
        return text.substring(line.lineStart, line.key().offset()).replace(',', ' ');
    }

    /** Lines as {@link PlanWriter} writes them, with this file's step of indentation. */
    List<String> restyled(String written) {
        List<String> lines = new ArrayList<>();
        for (String line : written.split("\n", -1)) {
            String content = line.stripLeading();
            lines.add(step.repeat(line.length() - content.length()) + content);
        }
        return lines;
    }

    /** The lines of a statement with the comments above it, moved to the first column. */
    List<String> cut(Statement line) {
        String indent = indentOf(line);
        return text.substring(line.lead, line.end)
                .lines()
                .map(each -> each.startsWith(indent) ? each.substring(indent.length()) : each.stripLeading())
                .toList();
    }

    /** Inserts lines after the end of a line. */
    TextEdit after(int endOfLine, String indent, List<String> lines) {
        String inserted = lines.stream()
                .map(line -> lineEnd + (line.isEmpty() ? "" : indent + line))
                .collect(Collectors.joining());
        return new TextEdit(endOfLine, 0, inserted);
    }

    /** Inserts lines into a block, which is made if need be, after one of its statements or at its start. */
    List<TextEdit> into(Statement block, Optional<Statement> previous, List<String> lines) {
        String indent = block.body.isEmpty() ? indentOf(block) + step : indentOf(block.body.getFirst());
        TextEdit inserted = after(previous.map(line -> line.end).orElse(block.lineEnd), indent, lines);
        if (block.hasBlock) {
            return List.of(inserted);
        }
        return List.of(
                new TextEdit(block.words.getLast().end(), 0, " {"),
                inserted,
                after(block.lineEnd, indentOf(block), List.of("}")));
    }

    /** Removes the line of a property. */
    TextEdit removeLine(Statement line) {
        return removal(line.lineStart, line.end);
    }

    /** Removes a block with the comments and one blank line above it. */
    TextEdit removeBlock(Statement block) {
        int start = block.lead;
        int above = endOfLineBefore(start);
        if (above > 0 && "\r\n".indexOf(text.charAt(above - 1)) >= 0) {
            start = above;
        }
        return removal(start, block.end);
    }

    private TextEdit removal(int lineStart, int end) {
        int start = endOfLineBefore(lineStart);
        return new TextEdit(start, end - start, "");
    }

    private int endOfLineBefore(int lineStart) {
        return Math.max(0, lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1));
    }
}
