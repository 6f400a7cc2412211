package dev.bellows.tasks.scenario;

import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Scenario;
import dev.bellows.model.tasks.Step;
import dev.bellows.model.tasks.TasksFactory;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Outcome;
import dev.bellows.tasks.simulator.TaskSystem;
import dev.bellows.tasks.words.CastNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A mission being played from its start, one step at a time. Going back plays the earlier steps again. */
public final class Simulation {
    private final Plan plan;
    private final CastNames names;
    private final List<PlayedStep> history = new ArrayList<>();
    private TaskSystem system;
    private Actions actions;
    private Outcome lastAction = Outcome.NOTHING;

    public Simulation(Plan plan) {
        this.plan = plan;
        names = new CastNames(plan.getCast());
        system = TaskSystem.start(plan);
        actions = new Actions(system);
    }

    public Plan plan() {
        return plan;
    }

    public CastNames names() {
        return names;
    }

    /** The mission as it stands. Going back makes another. */
    public TaskSystem system() {
        return system;
    }

    public List<PlayedStep> history() {
        return List.copyOf(history);
    }

    public PlayedStep play(Step step) {
        return play(step, Instruction.of(step, names));
    }

    public PlayedStep play(Instruction instruction) {
        return play(instruction.toStep(names), instruction);
    }

    private PlayedStep play(Step step, Instruction instruction) {
        Outcome outcome = Outcome.NOTHING;
        Optional<String> miss = Optional.empty();
        List<String> printed = List.of();
        if (instruction.form().isExpectation()) {
            miss = new Expectations(system).miss(instruction, lastAction);
        } else if (instruction.form() == StepForm.PRINT) {
            printed = system.print(Optional.empty());
        } else if (instruction.form() == StepForm.PRINT_FOR) {
            printed = system.print(Optional.of(instruction.who()));
        } else {
            outcome = actions.perform(instruction);
            lastAction = outcome;
        }
        history.add(new PlayedStep(step, instruction, outcome, miss, printed));
        return history.getLast();
    }

    /** Keeps only the first steps. */
    public void rewindTo(int steps) {
        List<PlayedStep> kept = List.copyOf(history.subList(0, steps));
        history.clear();
        system = TaskSystem.start(plan);
        actions = new Actions(system);
        lastAction = Outcome.NOTHING;
        kept.forEach(played -> play(played.step(), played.instruction()));
    }

    /** Whether one of the expectations right after an action is of some forms. */
    boolean isFollowedBy(int index, StepForm... forms) {
        return history.subList(index + 1, history.size()).stream()
                .map(played -> played.instruction().form())
                .takeWhile(form -> form.isExpectation() || form == StepForm.PRINT || form == StepForm.PRINT_FOR)
                .anyMatch(Set.of(forms)::contains);
    }

    boolean isUnexpectedlyRefused(int index) {
        return history.get(index).outcome().isRefused()
                && !isFollowedBy(index, StepForm.EXPECT_REFUSAL, StepForm.EXPECT_REFUSAL_WITH);
    }

    /** What was played, as a scenario that passes: it expects each refusal, and at its end all that has changed. */
    public Scenario toScenario(String name) {
        List<Instruction> steps = new ArrayList<>();
        for (int i = 0; i < history.size(); i++) {
            if (history.get(i).miss().isEmpty()) {
                steps.add(history.get(i).instruction());
            }
            if (history.get(i).outcome().isRefused() && !isRefusalConfirmed(i)) {
                steps.add(StepForm.EXPECT_REFUSAL.with());
            }
        }
        TaskSystem start = TaskSystem.start(plan);
        for (LiveTask task : system.tasks()) {
            if (system.find(task.id()).equals(Optional.of(task))) {
                expectChanges(task, start.find(task.id()), steps);
            }
        }
        Scenario scenario = TasksFactory.eINSTANCE.createScenario();
        scenario.setName(name);
        steps.forEach(step -> scenario.getSteps().add(step.toStep(names)));
        return scenario;
    }

    private boolean isRefusalConfirmed(int index) {
        return history.subList(index + 1, history.size()).stream()
                .takeWhile(played -> played.instruction().form().isExpectation())
                .filter(played -> played.miss().isEmpty())
                .map(played -> played.instruction().form())
                .anyMatch(form -> form == StepForm.EXPECT_REFUSAL || form == StepForm.EXPECT_REFUSAL_WITH);
    }

    private static void expectChanges(LiveTask task, Optional<LiveTask> atStart, List<Instruction> steps) {
        Predicate<Function<LiveTask, Object>> changed =
                part -> !atStart.map(part).equals(Optional.of(part.apply(task)));
        if (changed.test(LiveTask::state)) {
            steps.add(StepForm.EXPECT_STATE.with(task.id(), task.state()));
        }
        if (task.isExtended() && changed.test(LiveTask::progress)) {
            steps.add(StepForm.EXPECT_PROGRESS.with(task.id(), Math.round(task.progress() * 10) / 10.0));
        }
        if (changed.test(LiveTask::assignees)) {
            steps.add(StepForm.EXPECT_ASSIGNEES.with(task.id(), task.assignees()));
        }
    }
}
