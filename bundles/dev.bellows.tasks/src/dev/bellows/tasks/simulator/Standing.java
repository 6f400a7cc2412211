package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.TaskUiVisibility;
import dev.bellows.model.tasks.value.Executor;

/** How one executor stands to one task right now: a cell of the matrix of players against tasks. */
public record Standing(TaskSystem system, Executor who, LiveTask task) {
    /** Whether the task shows in the list or on the map. */
    public boolean sees() {
        return system.access().sees(who, task) && task.uiVisibility != TaskUiVisibility.NONE;
    }

    public boolean mayTake() {
        return system.access().mayTake(who, task);
    }

    public boolean has() {
        return system.access().has(who, task);
    }

    /** Two sentences: one on seeing, one on taking. */
    public String explanation() {
        return sight() + ".\n" + taking() + ".";
    }

    private String sight() {
        String reason = system.access().explainSight(who, task);
        if (!system.access().sees(who, task)) {
            return name() + " cannot see " + task + ": " + reason;
        }
        return switch (task.uiVisibility) {
            case NONE -> name() + " cannot see " + task + ": UI visibility is NONE";
            case MAP_ONLY -> name() + " sees " + task + " on the map only: " + reason;
            case LIST_ONLY -> name() + " sees " + task + " in the list only: " + reason;
            case ALL -> name() + " sees " + task + ": " + reason;
        };
    }

    private String taking() {
        if (has()) {
            return name() + " has it" + (task.assignees.contains(who) ? "" : " through their group");
        }
        String reason = system.access().explainTaking(who, task);
        if (!mayTake()) {
            return name() + " cannot take it: " + reason;
        }
        Executor assignee = system.access().actingFor(who, task);
        String first = system.tasks().reversed().stream()
                .filter(other -> system.access().has(assignee, other))
                .findFirst()
                .map(held -> " after leaving " + held)
                .orElse("");
        return name() + " can take it" + first + ": " + reason;
    }

    private String name() {
        return system.roster().describe(who);
    }
}
