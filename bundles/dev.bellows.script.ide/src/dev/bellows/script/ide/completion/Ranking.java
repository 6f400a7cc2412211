package dev.bellows.script.ide.completion;

import dev.bellows.script.ide.text.NamePattern;
import dev.bellows.script.syntax.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Keeps the candidates that match what was typed, and makes proposals of the best of them. */
final class Ranking {
    /** What one step down in how well the name matches costs. Nearness and fit are counted against this. */
    private static final int MATCH = 30;

    private record Candidate(String name, int cost, Supplier<Proposal> proposal) {}

    private final Range replaced;
    private final NamePattern pattern;
    private final List<Candidate> candidates = new ArrayList<>();
    private int most;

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
        return pattern.rank(name) != NamePattern.NO_MATCH;
    }

    /** @param cost lower for what is likelier, whatever was typed */
    void add(String name, int cost, Supplier<Proposal> proposal) {
        int rank = pattern.rank(name);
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
        return new Completion(replaced, best, candidates.size() > most);
    }
}
