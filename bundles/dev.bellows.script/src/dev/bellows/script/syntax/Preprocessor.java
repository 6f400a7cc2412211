package dev.bellows.script.syntax;

import dev.bellows.core.diagnostics.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows the directives of one text as the scanner meets them. Flags have no values and are never expanded. */
final class Preprocessor {
    private record Conditional(Range opening, boolean outerActive, boolean hasElse) {}

    private static final int MOST_INCLUDES = 1000;

    private final String text;
    private final Set<String> flags;
    private final SyntaxProblems problems;
    private final Deque<Conditional> open = new ArrayDeque<>();
    private final Set<String> defined = new HashSet<>();
    private final Set<String> tested = new HashSet<>();
    private final List<Include> includes = new ArrayList<>();
    private final List<Range> directives = new ArrayList<>();
    private final List<Range> inactive = new ArrayList<>();
    private boolean active = true;
    private int inactiveStart;

    Preprocessor(String text, Set<String> flags, SyntaxProblems problems) {
        this.text = text;
        this.flags = flags;
        this.problems = problems;
    }

    boolean isActive() {
        return active;
    }

    Directives result() {
        return new Directives(directives, inactive, defined, tested, includes);
    }

    /** Handles the directive whose '#' is at an offset, and returns where scanning goes on. */
    int directive(int offset, boolean startsLine) {
        int wordStart = blanksEnd(offset + 1);
        int wordEnd = wordEnd(wordStart);
        String word = text.substring(wordStart, wordEnd);
        boolean known = switch (word) {
            case "ifdef", "ifndef", "else", "endif", "define", "include" -> true;
            default -> false;
        };
        if (!known && !startsLine) {
            if (active) {
                problems.tokenError("'#' starts a directive and cannot stand here", offset, 1);
            }
            return offset + 1;
        }
        Range range = new Range(offset, end(wordEnd));
        boolean wasActive = active;
        switch (word) {
            case "ifdef" -> begin(range, isSet(flag(range, wordEnd)));
            case "ifndef" -> begin(range, !isSet(flag(range, wordEnd)));
            case "else" -> otherwise(range);
            case "endif" -> close(range);
            case "define" -> define(flag(range, wordEnd));
            case "include" -> include(range, blanksEnd(wordEnd));
            default -> unknown(range, word);
        }
        if (wasActive || active) {
            directives.add(range);
        }
        if (wasActive && !active) {
            inactiveStart = range.end();
        } else if (active && !wasActive) {
            inactive.add(new Range(inactiveStart, offset));
        }
        return range.end();
    }

    void finish() {
        if (!active) {
            inactive.add(new Range(inactiveStart, text.length()));
        }
        if (!problems.swallowedEnd(text.length())) {
            for (Conditional conditional : open) {
                Range range = conditional.opening();
                problems.add(Problem.warning(
                        SyntaxRules.UNCLOSED_CONDITIONAL,
                        "this has no #endif, so it reaches to the end of the file",
                        range.offset(),
                        range.length()));
            }
        }
    }

    private String flag(Range range, int from) {
        int start = blanksEnd(from);
        String flag = text.substring(start, wordEnd(start));
        if (flag.isEmpty() && active) {
            error(range, "the name of a flag must follow here, as in #ifdef WORKBENCH");
        }
        return flag;
    }

    private boolean isSet(String flag) {
        tested.add(flag);
        return flags.contains(flag) || defined.contains(flag);
    }

    private void begin(Range range, boolean holds) {
        open.push(new Conditional(range, active, false));
        active &= holds;
    }

    private void otherwise(Range range) {
        Conditional conditional = open.poll();
        if (conditional == null) {
            error(range, "this #else has no #ifdef or #ifndef before it");
            open.push(new Conditional(range, true, true));
            return;
        }
        if (conditional.hasElse() && conditional.outerActive()) {
            error(range, "this is a second #else for the same #ifdef");
        }
        open.push(new Conditional(conditional.opening(), conditional.outerActive(), true));
        active = conditional.outerActive() && !active;
    }

    private void close(Range range) {
        Conditional conditional = open.poll();
        if (conditional == null) {
            error(range, "this #endif has no #ifdef or #ifndef before it");
        } else {
            active = conditional.outerActive();
        }
    }

    private void define(String flag) {
        if (active && !flag.isEmpty()) {
            defined.add(flag);
        }
    }

    private void include(Range range, int quote) {
        if (!active) {
            return;
        }
        int close = text.startsWith("\"", quote) ? text.indexOf('"', quote + 1) : -1;
        if (close < 0 || close >= range.end()) {
            error(range, "a path in double quotes must follow #include");
        } else if (includes.size() == MOST_INCLUDES) {
            error(range, "a file may have at most " + MOST_INCLUDES + " includes");
        } else {
            includes.add(new Include(text.substring(quote + 1, close), new Range(quote, close + 1)));
        }
    }

    private void unknown(Range range, String word) {
        if (active || word.equals("elif") && !open.isEmpty() && open.getFirst().outerActive()) {
            error(
                    range,
                    "there is no #" + word
                            + "; the directives are #ifdef, #ifndef, #else, #endif, #define and #include");
        }
        if (word.equals("if")) {
            begin(range, true);
        }
    }

    private void error(Range range, String message) {
        problems.add(Problem.error(SyntaxRules.DIRECTIVE, message, range.offset(), range.length()));
    }

    /** A directive runs to the end of its line or to a comment; what it does not need of that is ignored. */
    private int end(int from) {
        boolean quoted = false;
        int end = from;
        for (int at = from; at < text.length(); at++) {
            char next = text.charAt(at);
            quoted ^= next == '"';
            if (next == '\n' || next == '\r' || !quoted && (text.startsWith("//", at) || text.startsWith("/*", at))) {
                break;
            }
            if (next > ' ') {
                end = at + 1;
            }
        }
        return end;
    }

    private int blanksEnd(int from) {
        int end = from;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return end;
    }

    private int wordEnd(int from) {
        int end = from;
        while (end < text.length() && Scanner.isWordPart(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
