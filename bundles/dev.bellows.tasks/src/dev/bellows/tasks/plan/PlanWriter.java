package dev.bellows.tasks.plan;

import dev.bellows.model.tasks.Cast;
import dev.bellows.model.tasks.Entity;
import dev.bellows.model.tasks.ExtendedTask;
import dev.bellows.model.tasks.Group;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Player;
import dev.bellows.model.tasks.Scenario;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.document.PropertyText;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.scenario.Instruction;
import dev.bellows.tasks.words.CastNames;
import dev.bellows.tasks.words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a plan, or parts of one, as text: tabs to indent, LF between lines, and only what is not the default. */
public record PlanWriter(CastNames names) {
    public static String write(Plan plan) {
        PlanWriter writer = new PlanWriter(new CastNames(plan.getCast()));
        List<String> sections = new ArrayList<>();
        sections.add(PlanDocument.HEADER + " " + PlanDocument.VERSION);
        sections.add(writer.cast(plan.getCast()));
        plan.getTasks().forEach(task -> sections.add(writer.task(task)));
        plan.getScenarios().forEach(scenario -> sections.add(scenario(scenario)));
        sections.removeIf(String::isEmpty);
        return String.join("\n\n", sections) + "\n";
    }

    String cast(Cast cast) {
        List<String> lines = new ArrayList<>();
        cast.getFactions().forEach(key -> lines.add("faction " + Word.written(key)));
        for (Group group : cast.getGroups()) {
            String leader = group.getLeader() < 0 ? "" : " leader " + nameOf(Executor.player(group.getLeader()));
            lines.add("group " + group.getId() + " " + Word.written(group.getName())
                    + affiliation(group.getFaction(), -1) + leader);
        }
        for (Player player : cast.getPlayers()) {
            lines.add("player " + player.getId() + " " + Word.written(player.getName())
                    + affiliation(player.getFaction(), player.getGroup()));
        }
        for (Entity entity : cast.getEntities()) {
            lines.add("entity " + Word.written(entity.getName()) + affiliation(entity.getFaction(), entity.getGroup()));
        }
        return String.join("\n", lines);
    }

    String affiliation(String faction, int group) {
        return (faction.isEmpty() ? "" : " faction " + Word.written(faction))
                + (group < 0 ? "" : " group " + nameOf(Executor.group(group)));
    }

    private String nameOf(Executor executor) {
        return Word.written(names.nameOf(executor));
    }

    String task(Task task) {
        List<String> lines = new ArrayList<>();
        for (TaskProperty property : TaskProperty.values()) {
            if (property != TaskProperty.ID && property.isSet(task)) {
                lines.add(property(property, property.get(task)));
            }
        }
        for (Task child : task.getChildren()) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.addAll(List.of(task(child).split("\n")));
        }
        return block((task instanceof ExtendedTask ? "extended task " : "task ") + Word.written(task.getId()), lines);
    }

    String property(TaskProperty property, Object value) {
        return property.word() + " " + new PropertyText(names).write(property, value);
    }

    static String scenario(Scenario scenario) {
        return block(
                "scenario " + Word.quoted(scenario.getName()),
                scenario.getSteps().stream().map(Instruction::written).toList());
    }

    private static String block(String head, List<String> lines) {
        return lines.stream()
                .map(line -> line.isEmpty() ? "\n" : "\t" + line + "\n")
                .collect(Collectors.joining("", head + " {\n", "}"));
    }
}
