package dev.bellows.core.text;

import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the word that a misspelt one was probably meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The nearest candidate within one slip for a short name and two for a long one. Case is no slip. */
    public static Optional<String> nearest(String name, Stream<String> candidates) {
        String folded = name.toLowerCase(Locale.ROOT);
        int most = name.length() < 3 ? 0 : name.length() < 7 ? 1 : 2;
        String best = null;
        int least = most + 1;
        for (Iterator<String> each = candidates.iterator(); each.hasNext(); ) {
            String candidate = each.next();
            if (Math.abs(candidate.length() - name.length()) <= most && !candidate.equals(name)) {
                int slips = slips(folded, candidate.toLowerCase(Locale.ROOT), most);
                if (slips < least || slips == least && best != null && candidate.compareTo(best) < 0) {
                    best = candidate;
                    least = slips;
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** The end of a message that suggests a name. */
    public static String suggestion(Optional<String> near) {
        return near.map(name -> "; did you mean '" + name + "'?").orElse("");
    }

    /** The fewest insertions, deletions, replacements and swaps between two words, or more than {@code most}. */
    private static int slips(String one, String other, int most) {
        return slips(one, 0, other, 0, most);
    }

    private static int slips(String one, int from, String other, int otherFrom, int most) {
        int i = from;
        int j = otherFrom;
        while (i < one.length() && j < other.length() && one.charAt(i) == other.charAt(j)) {
            i++;
            j++;
        }
        if (i == one.length() || j == other.length()) {
            return one.length() - i + other.length() - j;
        }
        if (most == 0) {
            return 1;
        }
        int rest = slips(one, i + 1, other, j + 1, most - 1);
        rest = Math.min(rest, slips(one, i + 1, other, j, most - 1));
        rest = Math.min(rest, slips(one, i, other, j + 1, most - 1));
        if (i + 1 < one.length()
                && j + 1 < other.length()
                && one.charAt(i) == other.charAt(j + 1)
                && one.charAt(i + 1) == other.charAt(j)) {
            rest = Math.min(rest, slips(one, i + 2, other, j + 2, most - 1));
        }
        return rest + 1;
    }
}
