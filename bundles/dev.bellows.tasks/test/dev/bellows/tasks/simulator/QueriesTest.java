package dev.bellows.tasks.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.TaskUiVisibility;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.Plans;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What scenarios cannot ask: searches, events, the player's view and the reasons in the matrix. */
class QueriesTest {
    private static final Executor SAPPER = Executor.player(2);
    private static final Executor SENTRY = Executor.player(5);

    private final TaskSystem system;

    QueriesTest() throws IOException {
        system = TaskSystem.start(Plans.example().plan());
    }

    private LiveTask task(String id) {
        return system.find(id).orElseThrow();
    }

    private static List<String> ids(List<LiveTask> tasks) {
        return tasks.stream().map(LiveTask::id).toList();
    }

    @Test
    void enumsHaveTheGamesValues() {
        assertEquals(
                List.of(1, 2, 4, 8, 16, 32),
                TaskState.VALUES.stream().map(TaskState::getValue).toList());
        assertEquals("[NONE, EXECUTOR, GROUP, FACTION, EVERYONE]", TaskOwnership.VALUES.toString());
        assertEquals("[NONE, EXECUTOR, ASSIGNEES, GROUP, FACTION, EVERYONE]", TaskVisibility.VALUES.toString());
        assertEquals("[NONE, MAP_ONLY, LIST_ONLY, ALL]", TaskUiVisibility.VALUES.toString());
    }

    @Test
    void aSearchByStateTakesAMaskAndFiltersOnTheOwnerLists() {
        system.setState(task("hold"), TaskState.FAILED);
        system.setState(task("supplies"), TaskState.COMPLETED);
        system.setVisibility(task("supplies"), TaskVisibility.NONE);
        assertEquals(List.of("supplies", "hold"), ids(system.byState(8 | 16, "", -1)));
        assertEquals(List.of("supplies"), ids(system.byState(8 | 16, "US", -1)));
        assertEquals(List.of("hold"), ids(system.byState(8 | 16, "", 3)));
    }

    @Test
    void aSearchByIdFindsTheFirstAndSkipsEmptyIds() {
        TaskSystem placed = TaskSystem.start(
                Plans.parse("task \"\"\ntask a {\nname first\n}\ntask a").plan());
        assertEquals(3, placed.tasks().size());
        assertEquals("first", placed.find("a").orElseThrow().title());
        assertEquals(Optional.empty(), placed.find(""));
        assertEquals(Optional.empty(), placed.find("A"));
    }

    @Test
    void theAssignedTaskMayBeTheParent() {
        system.assign(task("bell"), SAPPER, false);
        assertEquals(Optional.of(task("raid")), system.assignedTo(SAPPER));
    }

    @Test
    void theStateEventFiresWithoutAChange() {
        assertEquals(
                List.of(new TaskEvent(TaskEvent.Kind.STATE, task("hold"), TaskState.CREATED)),
                system.setState(task("hold"), TaskState.CREATED).events());
    }

    @Test
    void leavingACancelledTaskReopensItButNotACompletedOne() {
        TaskSystem placed = TaskSystem.start(Plans.parse("""
                player 2 Ada
                task a {
                  state CANCELLED
                  assignees player Ada
                }
                task b {
                  state COMPLETED
                  assignees player Ada
                }""").plan());
        placed.tasks().forEach(task -> placed.unassign(task, SAPPER));
        assertEquals(
                List.of(TaskState.CREATED, TaskState.COMPLETED),
                placed.tasks().stream().map(LiveTask::state).toList());
    }

    @Test
    void printsAllTasksOrThoseThatAnExecutorSees() {
        system.assign(task("bell"), SAPPER, false);
        assertEquals(List.of("hold \"Hold the outpost\": CREATED"), system.print(Optional.of(SENTRY)));
        assertEquals(
                "  bell \"Silence the bell\": ASSIGNED, assigned to Sapper",
                system.print(Optional.empty()).get(1));
    }

    @Test
    void theListAndTheMapFollowUiVisibilityAndState() {
        system.setUiVisibility(task("bell"), TaskUiVisibility.MAP_ONLY);
        system.setUiVisibility(task("radio"), TaskUiVisibility.LIST_ONLY);
        system.setState(task("supplies"), TaskState.FAILED);
        PlayerView view = PlayerView.of(system, SAPPER);
        assertEquals(List.of("raid", "bell", "generator"), ids(view.markers()));
        assertEquals(
                List.of("generator", "radio"),
                ids(view.active().getFirst().subtasks().stream()
                        .map(PlayerView.Row::task)
                        .toList()));
        assertEquals(
                "Bring 4 crates to the ridge", view.finished().getFirst().task().title());
    }

    @Test
    void aCellOfTheMatrixGivesBothReasons() {
        system.assign(task("bell"), SAPPER, false);
        assertEquals("""
                Sentry cannot see 'bell': visibility is FACTION and USSR is not among the owner factions (US).
                Sentry cannot take it: ownership is FACTION and USSR is not among the owner factions (US).""", new Standing(system, SENTRY, task("bell")).explanation());
        assertTrue(
                new Standing(system, SAPPER, task("radio")).explanation().contains("can take it after leaving 'bell'"));
        system.setUiVisibility(task("bell"), TaskUiVisibility.NONE);
        assertFalse(new Standing(system, SAPPER, task("bell")).sees());
    }
}
