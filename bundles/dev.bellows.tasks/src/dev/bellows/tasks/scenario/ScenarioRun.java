package dev.bellows.tasks.scenario;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Scenario;
import dev.bellows.model.tasks.Step;
import java.util.ArrayList;
import java.util.List;

/** A scenario played to its end. It fails on an expectation that does not hold, and on a refusal that none expects. */
public record ScenarioRun(Scenario scenario, List<PlayedStep> steps, List<Remark> remarks) {
    public static final String MISS_RULE = "scenario-failed";
    public static final String GAME_RULE = "game-may-differ";

    /** Something to tell about a step. */
    public record Remark(Step step, Severity severity, String rule, String message) {}

    /** @param scenario one of a plan that was read without faults */
    public static ScenarioRun of(Plan plan, Scenario scenario) {
        Simulation simulation = new Simulation(plan);
        scenario.getSteps().forEach(simulation::play);
        List<PlayedStep> steps = simulation.history();
        List<Remark> remarks = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            PlayedStep played = steps.get(i);
            played.miss()
                    .ifPresent(instead -> remarks.add(failure(played, "'" + played.text() + "' fails: " + instead)));
            if (simulation.isUnexpectedlyRefused(i)) {
                remarks.add(
                        failure(played, "refused: " + played.outcome().refusal().orElseThrow()));
            }
            if (!played.outcome().warnings().isEmpty()
                    && !simulation.isFollowedBy(i, StepForm.EXPECT_WARNING, StepForm.EXPECT_WARNING_WITH)) {
                played.outcome()
                        .warnings()
                        .forEach(text -> remarks.add(new Remark(played.step(), Severity.WARNING, GAME_RULE, text)));
            }
        }
        return new ScenarioRun(scenario, steps, List.copyOf(remarks));
    }

    private static Remark failure(PlayedStep played, String message) {
        return new Remark(played.step(), Severity.ERROR, MISS_RULE, message);
    }

    public boolean passed() {
        return remarks.stream().noneMatch(remark -> remark.severity() == Severity.ERROR);
    }
}
