package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.value.Executor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What one player finds in the task list and on the map. */
public record PlayerView(List<Row> active, List<Row> finished, List<LiveTask> markers) {
    /** An entry of the list, with the subtasks that unfold from it. */
    public record Row(LiveTask task, List<Row> subtasks) {}

    /** A subtask whose parent is not in the list has an entry of its own. */
    public static PlayerView of(TaskSystem system, Executor player) {
        List<LiveTask> visible = system.visibleFor(player);
        Set<LiveTask> listed = visible.stream().filter(LiveTask::isInList).collect(Collectors.toSet());
        Map<Boolean, List<Row>> byEnd = visible.stream()
                .filter(task -> listed.contains(task) && !listed.contains(task.parent))
                .map(task -> row(task, listed))
                .collect(Collectors.partitioningBy(row -> row.task().isFinished()));
        List<LiveTask> markers = visible.stream()
                .filter(task -> task.isOnMap() && !task.isFinished())
                .toList();
        return new PlayerView(byEnd.getOrDefault(false, List.of()), byEnd.getOrDefault(true, List.of()), markers);
    }

    private static Row row(LiveTask task, Set<LiveTask> listed) {
        return new Row(
                task,
                task.children.stream()
                        .filter(listed::contains)
                        .map(child -> row(child, listed))
                        .toList());
    }
}
