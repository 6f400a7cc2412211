package dev.bellows.tasks.simulator;

/**
 * One change of a task, of the kinds that the game has events for.
 *
 * @param subject the new state or level; the executor, faction key, group id or subtask that came or went; a {@link
 *     ProgressChange}; or the task itself
 */
public record TaskEvent(Kind kind, LiveTask task, Object subject) {
    /** What happened. */
    public enum Kind {
        REGISTERED,
        UNREGISTERED,
        CREATED,
        STATE,
        OWNERSHIP,
        VISIBILITY,
        UI_VISIBILITY,
        ASSIGNEE_ADDED,
        ASSIGNEE_REMOVED,
        FACTION_ADDED,
        FACTION_REMOVED,
        GROUP_ADDED,
        GROUP_REMOVED,
        EXECUTOR_ADDED,
        EXECUTOR_REMOVED,
        CHILD_ADDED,
        CHILD_REMOVED,
        PROGRESS,
        DISPLAY
    }

    /** The progress before and after. */
    public record ProgressChange(double from, double to) {}
}
