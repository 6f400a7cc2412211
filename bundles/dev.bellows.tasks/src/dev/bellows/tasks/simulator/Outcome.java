package dev.bellows.tasks.simulator;

import java.util.List;
import java.util.Optional;

/**
 * What came of one call to the task system. A refused call has changed nothing.
 *
 * @param warnings where the game is likely to do something else at this step
 * @param events the changes, in the order in which they were made
 */
public record Outcome(Optional<String> refusal, List<String> warnings, List<TaskEvent> events) {
    public static final Outcome NOTHING = new Outcome(Optional.empty(), List.of(), List.of());

    public static Outcome refused(String reason) {
        return new Outcome(Optional.of(reason), List.of(), List.of());
    }

    public boolean isRefused() {
        return refusal.isPresent();
    }
}
