package dev.bellows.script.ide.completion;

import dev.bellows.script.ide.text.NamePattern;
import dev.bellows.script.syntax.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps the candidates that match what was typed, and makes proposals of the best of them. */
final class Ranking {
    /** What one step down in how well the name matches costs. Nearness and fit are counted against this. */
    private static final int MATCH = 30;

    private record Candidate(String name, int cost, Supplier<Proposal> proposal) {}

    private final Range replaced;
    private final NamePattern pattern;
    private final List<Candidate> candidates = new ArrayList<>();
    private int most;
    private @Nullable String lastName;
    private int lastRank;

    Ranking(Range replaced, String typed, int most) {
        this.most = most;
        this.replaced = replaced;
        this.pattern = new NamePattern(typed);
    }

    String typed() {
        return pattern.typed();
    }

    void keepAtMost(int count) {
        most = count;
    }

    boolean matches(String name) {
        return rankOf(name) != NamePattern.NO_MATCH;
    }

    /** One letter is in a hump of nearly every name, and a list that is cut will be asked for again. */
    private boolean isHasty() {
        return pattern.typed().length() == 1 && most < Integer.MAX_VALUE;
    }

    /** A name is asked about before it is added, so the last answer is kept. */
    private int rankOf(String name) {
        if (!name.equals(lastName)) {
            lastName = name;
            lastRank = isHasty() ? pattern.rankByStart(name) : pattern.rank(name);
        }
        return lastRank;
    }

    /** @param cost lower for what is likelier, whatever was typed */
    void add(String name, int cost, Supplier<Proposal> proposal) {
        int rank = rankOf(name);
        if (rank != NamePattern.NO_MATCH) {
            candidates.add(new Candidate(name, cost + (rank == 0 ? -4 * MATCH : rank * MATCH), proposal));
        }
    }

    void add(Proposal proposal, int cost) {
        add(proposal.name(), cost, () -> proposal);
    }

    Completion result() {
        int dearest = candidates.size() <= most
                ? Integer.MAX_VALUE
                : candidates.stream()
                        .mapToInt(Candidate::cost)
                        .sorted()
                        .skip(most)
                        .findFirst()
                        .orElseThrow();
        List<Proposal> best = candidates.stream()
                .filter(candidate -> candidate.cost() <= dearest)
                .sorted(Comparator.comparingInt(Candidate::cost).thenComparing(Candidate::name))
                .limit(most)
                .map(candidate -> candidate.proposal().get())
                .toList();
        return new Completion(replaced, best, candidates.size() > most || isHasty());
    }
}
