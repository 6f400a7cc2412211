package dev.bellows.tasks.rules;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.tasks.Scenario;
import dev.bellows.model.tasks.Step;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.Span;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.scenario.Instruction;
import dev.bellows.tasks.words.CastNames;
import dev.bellows.tasks.words.Word;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** A step that names a task which neither the plan has nor an earlier step creates. */
final class UnknownTask {
    private UnknownTask() {}

    static void check(PlanDocument document, Inspection inspection) {
        Set<String> placed =
                TaskTree.all(document.plan()).stream().map(Task::getId).collect(Collectors.toSet());
        CastNames names = new CastNames(document.plan().getCast());
        for (Scenario scenario : document.plan().getScenarios()) {
            Set<String> created = new HashSet<>();
            for (Step step : scenario.getSteps()) {
                Instruction.of(step, names).createdId().ifPresent(created::add);
                for (Word id : Instruction.taskWords(document.wordsOf(step))) {
                    if (!placed.contains(id.text()) && !created.contains(id.text())) {
                        inspection.report(
                                new Span(id.offset(), id.length()),
                                Severity.ERROR,
                                "unknown-task",
                                "there is no task with the id '" + id.text() + "'");
                    }
                }
            }
        }
    }
}
