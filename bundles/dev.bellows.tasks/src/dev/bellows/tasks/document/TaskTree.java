package dev.bellows.tasks.document;

import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TasksFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Questions about the tasks of a plan as they are placed. */
public final class TaskTree {
    private TaskTree() {}

    public static Plan emptyPlan() {
        Plan plan = TasksFactory.eINSTANCE.createPlan();
        plan.setCast(TasksFactory.eINSTANCE.createCast());
        return plan;
    }

    public static Task newTask(String id, boolean extended) {
        Task task = extended ? TasksFactory.eINSTANCE.createExtendedTask() : TasksFactory.eINSTANCE.createTask();
        task.setId(id);
        return task;
    }

    /** Every task, each before its children. */
    public static List<Task> all(Plan plan) {
        return all(plan.getTasks());
    }

    public static List<Task> all(List<Task> roots) {
        List<Task> all = new ArrayList<>();
        collect(roots, all);
        return all;
    }

    private static void collect(List<Task> tasks, List<Task> all) {
        for (Task task : tasks) {
            all.add(task);
            collect(task.getChildren(), all);
        }
    }

    public static int depth(Task task) {
        return task.getParent() == null ? 0 : depth(task.getParent()) + 1;
    }

    /** Those of some tasks that lie under none of the others. */
    public static List<Task> outermost(List<Task> tasks) {
        Set<Task> chosen = new HashSet<>(tasks);
        return tasks.stream()
                .filter(task -> Stream.iterate(task.getParent(), Objects::nonNull, Task::getParent)
                        .noneMatch(chosen::contains))
                .toList();
    }

    /** Why tasks cannot become subtasks of another; empty when they can, once all are extended. */
    public static Optional<String> nestingRefusal(List<Task> tasks, Task parent) {
        if (tasks.contains(parent)) {
            return Optional.of("A task cannot be its own subtask.");
        }
        if (parent.getParent() != null) {
            return Optional.of("A subtask cannot have subtasks.");
        }
        if (tasks.stream().anyMatch(task -> !task.getChildren().isEmpty())) {
            return Optional.of("A task with subtasks cannot become a subtask.");
        }
        return Optional.empty();
    }

    /** Gives each task whose id is empty or taken one that is neither. */
    public static void makeIdsUnique(List<Task> roots, Plan among) {
        Set<String> taken = all(among).stream().map(Task::getId).collect(Collectors.toCollection(HashSet::new));
        for (Task task : all(roots)) {
            String stem = task.getId().isEmpty() ? "task" : task.getId();
            String id = stem;
            for (int number = 2; !taken.add(id); number++) {
                id = stem + "_" + number;
            }
            task.setId(id);
        }
    }
}
