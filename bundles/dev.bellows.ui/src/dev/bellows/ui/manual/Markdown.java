package dev.bellows.ui.manual;

import dev.bellows.ui.manual.Page.Look;
import dev.bellows.ui.manual.Page.Stretch;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Renders as much Markdown as the manual uses. A table becomes a list, which a narrow window can wrap. */
final class Markdown {
    private static final Pattern INLINE = Pattern.compile("`([^`]+)`|\\*\\*(.+?)\\*\\*|(!?)\\[([^]]+)]\\(([^)]+)\\)");
    private static final Pattern BLOCK_START = Pattern.compile("$|#+ |```|\\||- |\\d+\\. |<!--");
    private static final String INDENT = "      ";

    private final Deque<String> lines;
    private final StringBuilder text = new StringBuilder();
    private final List<Stretch> stretches = new ArrayList<>();

    private Markdown(String source) {
        lines = new ArrayDeque<>(source.lines().toList());
    }

    static Page render(Path file, String source) {
        Markdown markdown = new Markdown(source);
        while (!markdown.lines.isEmpty()) {
            markdown.block(markdown.lines.pop().strip());
        }
        return new Page(file, markdown.text.toString(), List.copyOf(markdown.stretches));
    }

    private void block(String line) {
        if (line.startsWith("<!--") || line.startsWith("![")) {
            return;
        }
        if (line.startsWith("```")) {
            code();
        } else if (line.startsWith("|")) {
            table(cells(line));
        } else if (line.matches("#+ .*")) {
            add(line.startsWith("##") ? Look.HEADING : Look.TITLE, line.replaceAll("^#+ |`", ""), "");
            text.append('\n');
        } else if (!line.isEmpty()) {
            paragraph(line);
        } else if (text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
            text.append('\n');
        }
    }

    private void code() {
        while (!lines.isEmpty()) {
            String line = lines.pop();
            if (line.strip().equals("```")) {
                return;
            }
            add(Look.CODE, INDENT + line, "");
            text.append('\n');
        }
    }

    private void paragraph(String first) {
        StringBuilder whole = new StringBuilder(first.replaceFirst("^- ", "\u2022 "));
        while (!lines.isEmpty() && !BLOCK_START.matcher(lines.peek().strip()).lookingAt()) {
            whole.append(' ').append(lines.pop().strip());
        }
        inline(whole.toString(), Look.PLAIN);
        text.append('\n');
    }

    private void table(List<String> titles) {
        lines.poll();
        while (!lines.isEmpty() && lines.peek().startsWith("|")) {
            List<String> row = cells(lines.pop());
            for (int i = 0; i < Math.min(row.size(), titles.size()); i++) {
                if (!row.get(i).isEmpty()) {
                    boolean titled =
                            i > 0 && titles.size() > 2 && !titles.get(i).isEmpty();
                    text.append(i == 0 ? "" : INDENT);
                    inline((titled ? titles.get(i) + ": " : "") + row.get(i), i == 0 ? Look.STRONG : Look.PLAIN);
                    text.append('\n');
                }
            }
        }
    }

    private static List<String> cells(String row) {
        return Arrays.stream(row.substring(1).split("(?<!\\\\)\\|"))
                .map(cell -> cell.strip().replace("\\|", "|"))
                .toList();
    }

    private void inline(String source, Look look) {
        Matcher mark = INLINE.matcher(source);
        int done = 0;
        while (mark.find()) {
            add(look, source.substring(done, mark.start()), "");
            if (mark.group(1) != null) {
                add(Look.CODE, mark.group(1), "");
            } else if (mark.group(2) != null) {
                inline(mark.group(2), Look.STRONG);
            } else {
                String target = mark.group(5);
                boolean leads = mark.group(3).isEmpty() && target.matches("https?:.*|(.*\\.md)?(#.*)?");
                add(leads ? Look.LINK : look, mark.group(4).replace("`", ""), target);
            }
            done = mark.end();
        }
        add(look, source.substring(done), "");
    }

    private void add(Look look, String words, String target) {
        if (look != Look.PLAIN && !words.isEmpty()) {
            stretches.add(new Stretch(look, text.length(), text.length() + words.length(), target));
        }
        text.append(words);
    }
}
