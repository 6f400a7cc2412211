package dev.bellows.tasks.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.tasks.Plans;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.simulator.Roster;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaythroughTest {
    private static TaskState state(Playthrough mission, String id) {
        return mission.system().find(id).orElseThrow().state();
    }

    @Test
    void stepsThroughAScenarioAnActionAtATime() throws IOException {
        PlanDocument plan = Plans.example();
        Playthrough mission = new Playthrough(plan);
        mission.load(plan.plan().getScenarios().getFirst());
        mission.forward();
        assertEquals(3, mission.history().size());
        mission.forward();
        assertEquals(TaskState.COMPLETED, state(mission, "bell"));
        mission.back();
        assertEquals(TaskState.ASSIGNED, state(mission, "bell"));
        assertEquals("set bell state COMPLETED", mission.ahead().getFirst());
        mission.play("set bell state FAILED");
        assertEquals(List.of(), mission.ahead());
    }

    @Test
    void playsItsStepsAgainAfterAnEdit() throws IOException {
        PlanDocument plan = Plans.example();
        Playthrough mission = new Playthrough(plan);
        assertTrue(mission.play("assign bell to player Sentry").outcome().isRefused());
        PlanDocument edited = Plans.sound(plan.set(Plans.task(plan, "raid"), TaskProperty.FACTIONS, List.of("USSR")));
        assertEquals(TaskState.ASSIGNED, state(mission.on(edited), "bell"));
    }

    @Test
    void tasksWithoutACastGetStandInsThatCanBeSaved() {
        PlanDocument plan = Plans.parse("task a {\nownership EXECUTOR\nexecutors group 7, player 2\nfactions FIA\n}\n");
        Playthrough mission = new Playthrough(plan);
        Roster roster = mission.system().roster();
        assertEquals("Player2, FIA_Player, Group7_Leader, Group7_Member, Outsider", roster.describe(roster.players()));
        mission.play("assign a to player Group7_Leader");
        Plan saved = Plans.sound(Plans.sound(plan.cast().addAll(mission.cast())).addScenario(mission.toScenario("s")))
                .plan();
        ScenarioRun run = ScenarioRun.of(saved, saved.getScenarios().getFirst());
        assertTrue(run.passed());
        assertEquals("expect a assignees group Group7", run.steps().getLast().text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            expect a state FAILED         | it is CREATED
            expect a progress 0.1         | it is 0%
            expect a ownership NONE       | it is EVERYONE
            expect a visibility NONE      | it is EVERYONE
            expect a ui-visibility NONE   | it is ALL
            expect a position 0 0 1       | it is 0 0 0
            expect a parent a             | it has no parent
            expect a is gone              | 'a' is still there
            expect a assignees player 1   | it is assigned to nobody
            expect player 1 has a         | it is assigned to nobody
            expect player 1 cannot see a  | visibility is EVERYONE
            expect player 1 cannot take a | ownership is EVERYONE
            expect player 2 sees a        | there is no player 2 in the cast
            expect refused                | the step was carried out
            expect warning                | there was no warning
            unassign player 1 from a      | Ada is not assigned to 'a'
            """)
    void aMissFailsAndSaysWhatIsTheCase(String step, String instead) {
        Plan plan = Plans.parse("player 1 Ada\nextended task a\nscenario s {\n" + step + "\n}")
                .plan();
        ScenarioRun run = ScenarioRun.of(plan, plan.getScenarios().getFirst());
        assertFalse(run.passed());
        assertTrue(
                run.remarks().getFirst().message().endsWith(": " + instead),
                run.remarks().toString());
    }
}
