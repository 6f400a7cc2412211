package dev.bellows.tasks.rules;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.tasks.Scenario;
import dev.bellows.model.tasks.Step;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.document.Span;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.scenario.Instruction;
import dev.bellows.tasks.scenario.StepForm;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.TaskSystem;
import dev.bellows.tasks.words.CastNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One document under the rules: its tasks as they are written, the same tasks once started, and the findings. */
final class Inspection {
    private final TaskDocument document;
    private final TaskSystem start;
    private final List<Executor> cast;
    private final Map<String, Set<StepForm>> stepsByTask = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    Inspection(TaskDocument document) {
        this.document = document;
        this.start = TaskSystem.start(document.plan());
        this.cast = start.roster().everyone();
        CastNames names = new CastNames(document.plan().getCast());
        for (Scenario scenario : document.plan().getScenarios()) {
            for (Step step : scenario.getSteps()) {
                Instruction instruction = Instruction.of(step, names);
                for (String id : instruction.taskIds()) {
                    stepsByTask.computeIfAbsent(id, _ -> new HashSet<>()).add(instruction.form());
                }
            }
        }
    }

    TaskDocument document() {
        return document;
    }

    TaskSystem start() {
        return start;
    }

    /** The groups, players and entities of a plan. */
    List<Executor> cast() {
        return cast;
    }

    /** Whether a task's levels and lists are its own and final: not a template's, and not its parent's. */
    boolean decidesAccess(Task task) {
        return !document.isPrefab()
                && start.of(task).parent().filter(LiveTask::isLinked).isEmpty();
    }

    /** Whether some scenario acts on a task or on one of its subtasks with a step of these forms. */
    boolean isChangedBy(Task task, StepForm... forms) {
        Set<StepForm> used = stepsByTask.getOrDefault(task.getId(), Set.of());
        return Arrays.stream(forms).anyMatch(used::contains)
                || task.getChildren().stream().anyMatch(child -> isChangedBy(child, forms));
    }

    void warn(Task task, TaskProperty property, String rule, String message) {
        report(document.nearest(task, property), Severity.WARNING, rule, message);
    }

    void report(Span place, Severity severity, String rule, String message) {
        problems.add(place.problem(severity, rule, message));
    }

    List<Problem> problems() {
        return problems;
    }
}
