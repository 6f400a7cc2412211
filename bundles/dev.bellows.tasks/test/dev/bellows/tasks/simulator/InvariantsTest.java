package dev.bellows.tasks.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.TaskUiVisibility;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.Plans;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.scenario.PlayedStep;
import dev.bellows.tasks.scenario.Playthrough;
import dev.bellows.tasks.scenario.ScenarioRun;
import dev.bellows.tasks.scenario.StepForm;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random steps on tasks that start as the API could have made them. Unregistering is left out: it hides a task from the checks. */
class InvariantsTest {
    private static final String START = """
            faction US
            faction USSR
            group 1 Alpha faction US
            group 2 Bravo faction US
            group 3 Guard faction USSR
            player 1 A group 1
            player 2 B group 1
            player 3 C group 2
            player 4 D group 3
            entity Truck group 1
            task t0
            extended task t1
            extended task t2 {
              progress-bar on
              extended task t3
              extended task t4
              extended task t5
            }
            """;

    private static final List<StepForm> ACTIONS = Arrays.stream(StepForm.values())
            .filter(form -> !form.isExpectation() && form != StepForm.UNREGISTER)
            .flatMap(form ->
                    Collections.nCopies(form == StepForm.ASSIGN || form == StepForm.ADD_PROGRESS ? 8 : 1, form)
                            .stream())
            .toList();

    @Property(seed = "8", tries = 300)
    void randomStepsKeepTheInvariants(@ForAll long seed) {
        Random random = new Random(seed);
        PlanDocument document = Plans.parse(START);
        Playthrough mission = new Playthrough(document);
        for (int i = 0; i < 60; i++) {
            List<String> before = Plans.snapshot(mission.system());
            PlayedStep played = mission.play(randomStep(random));
            String trail =
                    mission.history().stream().map(PlayedStep::text).collect(Collectors.joining("\n", "\n", "\n"));
            if (played.outcome().isRefused()) {
                assertFalse(played.outcome().refusal().orElseThrow().isBlank(), trail);
                assertEquals(before, Plans.snapshot(mission.system()), "a refusal changes nothing" + trail);
                assertEquals(List.of(), played.outcome().events(), trail);
            }
            mission.system().tasks().forEach(task -> check(task, mission.system(), trail));
        }
        List<String> end = Plans.snapshot(mission.system());
        Plan saved =
                Plans.sound(document.addScenario(mission.toScenario("saved"))).plan();
        assertTrue(
                ScenarioRun.of(saved, saved.getScenarios().getFirst()).passed(),
                "what was played passes as a scenario");
        mission.goTo(0);
        assertEquals(Plans.snapshot(TaskSystem.start(document.plan())), Plans.snapshot(mission.system()));
        mission.goTo(Integer.MAX_VALUE);
        assertEquals(end, Plans.snapshot(mission.system()));
    }

    private static void check(LiveTask task, TaskSystem system, String trail) {
        assertTrue(task.isExtended() ? task.progress() >= 0 && task.progress() <= 100 : task.progress() == -1, trail);
        assertTrue(task.depth() <= 1, "depth" + trail);
        task.children().forEach(child -> assertEquals(Optional.of(task), child.parent(), trail));
        task.parent().ifPresent(parent -> {
            assertTrue(parent.children().contains(task) && parent.isExtended() && task.isExtended(), "family" + trail);
            assertTrue(task.ownership().compareTo(parent.ownership()) <= 0, "ownership" + trail);
            assertTrue(task.visibility().compareTo(parent.visibility()) <= 0, "visibility" + trail);
            assertTrue(parent.assignees().containsAll(task.assignees()), "the parent shares assignees" + trail);
        });
        assertTrue(
                !task.isFinished()
                        || !task.children().isEmpty()
                        || task.assignees().isEmpty(),
                "finished" + trail);
        assertEquals(Optional.of(task), system.find(task.id()), "unique id" + trail);
        for (Executor assignee : task.assignees()) {
            assertTrue(system.roster().has(assignee), "cast" + trail);
            long families = system.tasks().stream()
                    .filter(other -> other.assignees().contains(assignee))
                    .map(other -> other.parent().orElse(other))
                    .distinct()
                    .count();
            assertEquals(1, families, "one task for " + assignee + trail);
        }
    }

    private static String randomStep(Random random) {
        return Arrays.stream(Plans.pick(random, ACTIONS).pattern().split(" "))
                .map(part -> switch (part) {
                    case "TASK", "ID" -> "t" + random.nextInt(7);
                    case "WHO" ->
                        Plans.pick(
                                random,
                                List.of(
                                        "player 1",
                                        "player 2",
                                        "player 3",
                                        "player 4",
                                        "group 1",
                                        "group 3",
                                        "entity Truck"));
                    case "PLAYER", "GROUP" -> String.valueOf(1 + random.nextInt(4));
                    case "FACTION" -> Plans.pick(random, List.of("US", "USSR", "FIA"));
                    case "STATE" -> Plans.pick(random, TaskState.VALUES).getName();
                    case "OWNERSHIP" -> Plans.pick(random, TaskOwnership.VALUES).getName();
                    case "VISIBILITY" ->
                        Plans.pick(random, TaskVisibility.VALUES).getName();
                    case "UI" -> Plans.pick(random, TaskUiVisibility.VALUES).getName();
                    case "NUMBER" -> Plans.pick(random, List.of("0", "0.1", "25", "33.3", "100", "140", "-5"));
                    case "SWITCH" -> random.nextBoolean() ? "on" : "off";
                    case "POSITION" -> "1 2 " + random.nextInt(9);
                    default -> part;
                })
                .collect(Collectors.joining(" "));
    }
}
