package dev.bellows.tasks.simulator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gathers the warnings and events of the operation that is running. */
final class Journal {
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<TaskEvent> events = new ArrayList<>();

    Outcome run(Runnable operation) {
        warnings.clear();
        events.clear();
        Optional<String> refusal = Optional.empty();
        try {
            operation.run();
        } catch (Refusal refused) {
            refusal = Optional.of(refused.getMessage());
        }
        return new Outcome(refusal, List.copyOf(warnings), List.copyOf(events));
    }

    /** @param deed completes "the game is likely to" */
    void gameWould(String deed) {
        warnings.add("the game is likely to " + deed);
    }

    void note(TaskEvent.Kind kind, LiveTask task, Object subject) {
        events.add(new TaskEvent(kind, task, subject));
    }
}
