package dev.bellows.tasks.plan;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.tasks.words.WordException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What is wrong with a plan's text, up to a number that is still of use. */
final class Faults {
    private static final int MOST = 50;

    private final List<Problem> problems = new ArrayList<>();

    /** Runs a piece of reading, and notes why it stopped if it did. */
    void during(Runnable reading) {
        try {
            reading.run();
        } catch (WordException wrong) {
            add(wrong);
        }
    }

    void add(WordException wrong) {
        if (!isFull()) {
            problems.add(wrong.problem());
        }
    }

    boolean isFull() {
        return problems.size() >= MOST;
    }

    List<Problem> sorted() {
        return problems.stream()
                .sorted(Comparator.comparingInt(Problem::offset))
                .toList();
    }
}
