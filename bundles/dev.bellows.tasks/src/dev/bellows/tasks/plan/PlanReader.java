package dev.bellows.tasks.plan;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.ConflictMarkers;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Scenario;
import dev.bellows.model.tasks.Step;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TasksFactory;
import dev.bellows.tasks.document.PropertyText;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.scenario.Instruction;
import dev.bellows.tasks.words.CastNames;
import dev.bellows.tasks.words.Word;
import dev.bellows.tasks.words.WordException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Makes the model of a plan's text, and remembers the line of each part. */
final class PlanReader {
    private static final Map<String, TaskProperty> PROPERTIES = Arrays.stream(TaskProperty.values())
            .filter(property -> property != TaskProperty.ID)
            .collect(Collectors.toMap(
                    TaskProperty::word, property -> property, (first, _) -> first, LinkedHashMap::new));

    final Plan plan = TaskTree.emptyPlan();
    final Map<EObject, Statement> lines = new IdentityHashMap<>();
    final List<Statement> top = new ArrayList<>();
    private final Faults faults = new Faults();

    /** Reads the text and returns its faults. A blank text is an empty plan. */
    List<Problem> read(SourceText source) {
        List<Problem> conflicts = ConflictMarkers.find(source.text());
        if (!conflicts.isEmpty()) {
            return conflicts;
        }
        List<Statement> statements = StatementParser.parse(source, faults);
        try {
            if (!statements.isEmpty()) {
                requireVersion(statements.getFirst());
            }
        } catch (WordException foreign) {
            return List.of(foreign.problem());
        }
        top.addAll(statements);
        PropertyText values = new PropertyText(CastReader.read(top, plan.getCast(), faults));
        top.stream().skip(1).forEach(line -> faults.during(() -> topLevel(line, values)));
        return faults.sorted();
    }

    private static void requireVersion(Statement first) {
        if (!first.is(PlanDocument.HEADER) || first.words.size() < 2) {
            throw first.key()
                    .wrong("a plan starts with the line '" + PlanDocument.HEADER + " " + PlanDocument.VERSION + "'");
        }
        Word version = first.words.get(1);
        if (version.text().matches("[1-9][0-9.]*") && !version.text().equals(String.valueOf(PlanDocument.VERSION))) {
            throw new WordException(
                    PlanDocument.VERSION_RULE,
                    "this plan has format version " + version.text() + ", and this Bellows reads only version "
                            + PlanDocument.VERSION + "; update Bellows to open it",
                    version.offset(),
                    version.length());
        }
        if (!version.text().equals(String.valueOf(PlanDocument.VERSION)) || first.words.size() > 2 || first.hasBlock) {
            throw version.wrong("expected only the format version, " + PlanDocument.VERSION);
        }
    }

    private void topLevel(Statement line, PropertyText values) {
        if (line.isTask()) {
            plan.getTasks().add(task(line, values));
        } else if (line.is("scenario")) {
            scenario(line, values.names());
        } else if (!CastReader.KEYWORDS.contains(line.key().text())) {
            throw line.key()
                    .wrong("expected faction, group, player, entity, task, extended task or scenario, not "
                            + Word.quoted(line.key().text()));
        }
    }

    private Task task(Statement line, PropertyText values) {
        boolean extended = line.is("extended");
        if (line.words.size() != (extended ? 3 : 2)
                || extended && !line.words.get(1).text().equals("task")) {
            throw line.key().wrong("write 'task ID {' or 'extended task ID {', with the id in quotes if it has blanks");
        }
        Task task = TaskTree.newTask(line.words.getLast().text(), extended);
        lines.put(task, line);
        Set<TaskProperty> given = EnumSet.noneOf(TaskProperty.class);
        for (Statement member : line.body) {
            faults.during(() -> {
                if (member.isTask()) {
                    task.getChildren().add(task(member, values));
                } else {
                    TaskProperty property = property(task, member, given);
                    property.set(task, values.read(property, member.key(), member.arguments()));
                }
            });
        }
        return task;
    }

    private static TaskProperty property(Task task, Statement line, Set<TaskProperty> given) {
        Word key = line.key();
        TaskProperty property = PROPERTIES.get(key.text());
        if (property == null) {
            throw key.wrong(
                    "a task has no " + Word.quoted(key.text()) + "; it has " + String.join(", ", PROPERTIES.keySet()));
        }
        if (!property.appliesTo(task)) {
            throw key.wrong("only an extended task has '" + key.text() + "'; write 'extended task' in its head");
        }
        if (!given.add(property)) {
            throw key.wrong("this task already has '" + key.text() + "'");
        }
        if (line.hasBlock) {
            throw key.wrong("'" + key.text() + "' takes one line, with no block");
        }
        return property;
    }

    private void scenario(Statement line, CastNames names) {
        if (line.words.size() != 2) {
            throw line.key().wrong("write 'scenario \"NAME\" {'");
        }
        Scenario scenario = TasksFactory.eINSTANCE.createScenario();
        scenario.setName(line.words.getLast().text());
        plan.getScenarios().add(scenario);
        lines.put(scenario, line);
        for (Statement member : line.body) {
            faults.during(() -> {
                if (member.hasBlock) {
                    throw member.key().wrong("a step takes one line, with no block");
                }
                Instruction.read(member.words, names);
                Step step = TasksFactory.eINSTANCE.createStep();
                member.words.forEach(word -> step.getWords().add(word.text()));
                scenario.getSteps().add(step);
                lines.put(step, member);
            });
        }
    }
}
