package dev.bellows.core.text;

import dev.bellows.core.diagnostics.Problem;
import java.util.ArrayList;
import java.util.List;

/** Finds what an unfinished merge leaves in a file. Readers report these instead of the syntax errors they cause. */
public final class ConflictMarkers {
    public static final String RULE = "merge-conflict";

    private static final String OPEN = "<<<<<<<";
    private static final String CLOSE = ">>>>>>>";

    private ConflictMarkers() {}

    /**
     * One error for each conflict, on its first marker. A marker counts only at the start of a line. A closing marker
     * whose opening one was deleted is a conflict too.
     */
    public static List<Problem> find(String text) {
        int open = next(text, OPEN, 0);
        int close = next(text, CLOSE, 0);
        if (open < 0 && close < 0) {
            return List.of();
        }
        List<Problem> problems = new ArrayList<>();
        while (open >= 0 || close >= 0) {
            int at = open < 0 || close >= 0 && close < open ? close : open;
            problems.add(Problem.error(
                    RULE, "unresolved merge conflict; keep one side and delete the marker lines", at, OPEN.length()));
            if (close < 0) {
                break;
            }
            if (open >= 0 && open < close) {
                open = next(text, OPEN, close);
            }
            close = next(text, CLOSE, close + 1);
        }
        return problems;
    }

    private static int next(String text, String marker, int from) {
        for (int at = text.indexOf(marker, from); at >= 0; at = text.indexOf(marker, at + marker.length())) {
            int end = at + marker.length();
            boolean startsLine = at == 0 || text.charAt(at - 1) == '\n' || text.charAt(at - 1) == '\r';
            if (startsLine && (end == text.length() || Character.isWhitespace(text.charAt(end)))) {
                return at;
            }
        }
        return -1;
    }
}
