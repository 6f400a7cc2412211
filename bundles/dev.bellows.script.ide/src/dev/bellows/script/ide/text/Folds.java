package dev.bellows.script.ide.text;

import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.script.syntax.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The stretches of a script or a text resource that an editor can fold. */
public final class Folds {
    /** From a place on the line that stays visible to one on the last line that is hidden. */
    public record Fold(Range range, boolean isComment) {}

    private Folds() {}

    /** Blocks, runs of comment lines and conditional branches, by their starts. */
    public static List<Fold> of(String text) {
        Code code = new Code(text);
        List<Fold> folds = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < text.length(); at++) {
            if (code.charAt(at) == '{') {
                int header = code.previous(at);
                open.push(header < 0 || ";{},".indexOf(code.charAt(header)) >= 0 ? at : header);
            } else if (code.charAt(at) == '}' && !open.isEmpty()) {
                folds.add(new Fold(new Range(open.pop(), at + 1), false));
            }
        }
        addStretches(code, folds);
        folds.removeIf(
                fold -> Lines.end(text, fold.range().offset()) >= fold.range().end());
        folds.sort(Comparator.comparingInt(fold -> fold.range().offset()));
        return folds;
    }

    /** The objects and lists of a text resource. */
    public static List<Fold> ofResource(String text) {
        return ResourceDocument.parse(text).top().descendants().stream()
                .filter(entry -> entry.hasBlock() && Lines.end(text, entry.offset()) < entry.end())
                .map(entry -> new Fold(new Range(entry.offset(), entry.end()), false))
                .toList();
    }

    private static void addStretches(Code code, List<Fold> folds) {
        String text = code.text();
        Deque<Integer> branches = new ArrayDeque<>();
        for (Code.Stretch stretch : code.stretches()) {
            int start = stretch.range().offset();
            int lineStart = Lines.start(text, start);
            if (stretch.part() == Code.Part.COMMENT
                    && text.substring(lineStart, start).isBlank()) {
                int first = start;
                if (!folds.isEmpty()
                        && folds.getLast().isComment()
                        && Lines.next(text, folds.getLast().range().end()) == lineStart) {
                    first = folds.removeLast().range().offset();
                }
                folds.add(new Fold(new Range(first, stretch.range().end()), true));
            } else if (stretch.part() == Code.Part.DIRECTIVE) {
                if (text.startsWith("#e", start) && !branches.isEmpty()) {
                    int opening = branches.pop();
                    folds.add(new Fold(
                            new Range(opening, Math.max(opening, Lines.end(text, Lines.above(text, start)))), false));
                }
                if (text.startsWith("#if", start) || text.startsWith("#else", start)) {
                    branches.push(start);
                }
            }
        }
    }
}
