package dev.bellows.script.ide.text;

import dev.bellows.script.syntax.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A script with its comments, directives and the insides of its strings blanked out, in all branches alike. */
public final class Code {
    /** What a place in a script lies in. */
    public enum Part {
        CODE,
        COMMENT,
        STRING,
        DIRECTIVE
    }

    /**
     * A stretch that is no code.
     *
     * @param open whether text that is typed at its end belongs to it
     */
    public record Stretch(Part part, Range range, boolean open) {}

    public static final String OPENERS = "([{";
    public static final String CLOSERS = ")]}";

    private final String text;
    private final char[] bare;
    private final List<Stretch> stretches = new ArrayList<>();

    public Code(String text) {
        this.text = text;
        this.bare = text.toCharArray();
        int at = 0;
        while (at < bare.length) {
            at = switch (bare[at]) {
                case '/' -> comment(at);
                case '"' -> string(at);
                case '#' -> directive(at);
                default -> at + 1;
            };
        }
    }

    private int comment(int start) {
        if (text.startsWith("//", start)) {
            return blank(Part.COMMENT, start, Lines.end(text, start), true);
        }
        if (!text.startsWith("/*", start)) {
            return start + 1;
        }
        int close = text.indexOf("*/", start + 2);
        return blank(Part.COMMENT, start, close < 0 ? bare.length : close + 2, close < 0);
    }

    private int string(int start) {
        int at = start + 1;
        while (at < bare.length && bare[at] != '"' && !Lines.isBreak(bare[at])) {
            at += bare[at] != '\\' ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
        }
        boolean closed = at < bare.length && bare[at] == '"';
        int end = blank(Part.STRING, start, Math.min(bare.length, closed ? at + 1 : at), !closed);
        bare[start] = '"';
        bare[end - 1] = '"';
        return end;
    }

    private int directive(int start) {
        int end = start;
        while (end < bare.length
                && !Lines.isBreak(bare[end])
                && !text.startsWith("//", end)
                && !text.startsWith("/*", end)) {
            end++;
        }
        return blank(Part.DIRECTIVE, start, end, true);
    }

    private int blank(Part part, int start, int end, boolean open) {
        for (int at = start; at < end; at++) {
            bare[at] = Lines.isBreak(bare[at]) ? bare[at] : ' ';
        }
        stretches.add(new Stretch(part, new Range(start, end), open));
        return end;
    }

    public String text() {
        return text;
    }

    /** In the order of the text. */
    public List<Stretch> stretches() {
        return Collections.unmodifiableList(stretches);
    }

    /** The comment, string or directive that text typed at an offset would become part of. */
    public Optional<Stretch> stretchAt(int offset) {
        for (Stretch stretch : stretches) {
            Range range = stretch.range();
            if (range.offset() < offset && (offset < range.end() || offset == range.end() && stretch.open())) {
                return Optional.of(stretch);
            }
        }
        return Optional.empty();
    }

    public Part partAt(int offset) {
        return stretchAt(offset).map(Stretch::part).orElse(Part.CODE);
    }

    /** The character at an offset: a space where it is blanked out, and outside the text. */
    public char charAt(int offset) {
        return offset < 0 || offset >= bare.length ? ' ' : bare[offset];
    }

    public String between(int start, int end) {
        return new String(bare, start, end - start);
    }

    /** The last character of code before an offset, or -1. */
    public int previous(int offset) {
        int at = offset - 1;
        while (at >= 0 && bare[at] <= ' ') {
            at--;
        }
        return at;
    }

    /** The innermost bracket that is open at an offset, or -1. A round or square one never reaches over a block. */
    public int opener(int offset) {
        int[] closed = new int[OPENERS.length()];
        boolean inStatement = true;
        for (int at = offset - 1; at >= 0; at--) {
            int closer = CLOSERS.indexOf(bare[at]);
            int opener = OPENERS.indexOf(bare[at]);
            if (closer >= 0) {
                closed[closer]++;
            } else if (opener >= 0 && closed[opener] > 0) {
                closed[opener]--;
            } else if (opener >= 0 && closed[2] == 0 && (opener == 2 || inStatement)) {
                return at;
            }
            inStatement &=
                    bare[at] != ';' || !between(at, Lines.end(text, at)).strip().equals(";");
        }
        return -1;
    }

    /** The bracket that pairs with the one at an offset, or -1. */
    public int partner(int offset) {
        char bracket = charAt(offset);
        int opener = OPENERS.indexOf(bracket);
        int closer = CLOSERS.indexOf(bracket);
        if (opener < 0 && closer < 0) {
            return -1;
        }
        char other = opener >= 0 ? CLOSERS.charAt(opener) : OPENERS.charAt(closer);
        int depth = 0;
        for (int at = offset; at >= 0 && at < bare.length; at += opener >= 0 ? 1 : -1) {
            depth += bare[at] == bracket ? 1 : bare[at] == other ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    /** How many more of an opening bracket than of its closer lie in a stretch. */
    public int surplus(char opener, int start, int end) {
        char closer = CLOSERS.charAt(OPENERS.indexOf(opener));
        int surplus = 0;
        for (int at = start; at < end; at++) {
            surplus += bare[at] == opener ? 1 : bare[at] == closer ? -1 : 0;
        }
        return surplus;
    }

    /** The flags, changed as little as possible so that the branch at an offset is active. */
    public Set<String> flagsReaching(int offset, Set<String> flags) {
        Deque<Map.Entry<String, Boolean>> open = new ArrayDeque<>();
        for (Stretch stretch : stretches) {
            if (stretch.part() == Part.DIRECTIVE && stretch.range().end() <= offset) {
                String[] words = text.substring(
                                stretch.range().offset() + 1, stretch.range().end())
                        .strip()
                        .split("\\W+", -1);
                if (words[0].startsWith("if")) {
                    open.addLast(Map.entry(words.length > 1 ? words[1] : "", words[0].equals("ifdef")));
                } else if (words[0].equals("else") && !open.isEmpty()) {
                    Map.Entry<String, Boolean> test = open.removeLast();
                    open.addLast(Map.entry(test.getKey(), !test.getValue()));
                } else if (words[0].equals("endif")) {
                    open.pollLast();
                }
            }
        }
        Set<String> reaching = new HashSet<>(flags);
        for (Map.Entry<String, Boolean> test : open) {
            if (test.getValue()) {
                reaching.add(test.getKey());
            } else {
                reaching.remove(test.getKey());
            }
        }
        return reaching;
    }

    /** The other settings of the flags that it takes to make each branch active once, in the order of the text. */
    public List<Set<String>> otherBranches(Set<String> flags) {
        Set<Set<String>> settings = new LinkedHashSet<>();
        for (Stretch stretch : stretches) {
            if (stretch.part() == Part.DIRECTIVE) {
                settings.add(flagsReaching(stretch.range().end(), flags));
            }
        }
        settings.remove(flags);
        return List.copyOf(settings);
    }
}
