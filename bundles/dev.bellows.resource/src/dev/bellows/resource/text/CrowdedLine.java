package dev.bellows.resource.text;

import dev.bellows.resource.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Parts the entries of a line that holds several, as tools write them. With no line ends to go by, a key takes all the
 * numbers after it, or else one value; what is left before a brace is the head of that block.
 */
final class CrowdedLine {
    private CrowdedLine() {}

    /** The heads of the entries. When a block follows, the last is its head, which may be empty. */
    static List<List<Token>> split(List<Token> run, boolean beforeBlock) {
        int end = 0;
        while (end < run.size() && run.get(end).isValue()) {
            end++;
        }
        List<List<Token>> heads = new ArrayList<>();
        int start = 0;
        while (start < end && !(beforeBlock && isBlockHead(run, start, end))) {
            int after = Math.min(start + 2, end);
            while (after < end && isNumber(run.get(after - 1)) && isNumber(run.get(after))) {
                after++;
            }
            heads.add(run.subList(start, after));
            start = after;
        }
        if (beforeBlock || start < run.size()) {
            heads.add(run.subList(start, run.size()));
        }
        return heads;
    }

    private static boolean isBlockHead(List<Token> run, int start, int end) {
        int count = end - start;
        if (count == 1) {
            return true;
        }
        if (count > 3 || isNumber(run.get(start + 1))) {
            return false;
        }
        Token second = run.get(start + 1);
        if (count == 2) {
            return true;
        }
        Token third = run.get(start + 2);
        return second.kind() == Kind.WORD
                && (isInstanceId(third) || second.text().endsWith("Class"));
    }

    static boolean isInstanceId(Token token) {
        return token.kind() == Kind.STRING
                && token.length() == Guid.DIGITS + 4
                && Guid.bracedAt(token.text(), 1).isPresent();
    }

    private static boolean isNumber(Token token) {
        return token.kind() == Kind.WORD && token.number().isPresent();
    }
}
