package dev.bellows.tasks.scenario;

import dev.bellows.tasks.simulator.Access;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Outcome;
import dev.bellows.tasks.simulator.Percent;
import dev.bellows.tasks.simulator.TaskSystem;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tests the steps that start with {@code expect}. Each answer is empty, or says what is the case instead. */
record Expectations(TaskSystem system) {
    /** Progress is compared to the one decimal that is shown. */
    private static final double TOLERANCE = 0.0501;

    /** @param last the outcome of the action before it */
    Optional<String> miss(Instruction step, Outcome last) {
        if (step.form().slots().contains(Slot.WHO) && !system.roster().has(step.who())) {
            return Optional.of("there is no " + step.who() + " in the cast");
        }
        if (step.taskIds().isEmpty()) {
            return withoutTask(step, last);
        }
        String id = step.taskIds().getFirst();
        Optional<LiveTask> task = system.find(id);
        if (step.form() == StepForm.EXPECT_GONE) {
            return task.map(found -> found + " is still there");
        }
        return task.isEmpty() ? Optional.of("there is no task with the id '" + id + "'") : about(step, task.get());
    }

    private Optional<String> withoutTask(Instruction step, Outcome last) {
        String warnings = String.join("; ", last.warnings());
        String warned = warnings.isEmpty() ? "there was no warning" : "the warning was: " + warnings;
        String refused =
                last.refusal().map(reason -> "the reason was: " + reason).orElse("the step was carried out");
        return switch (step.form()) {
            case EXPECT_REFUSAL -> unless(last.isRefused(), refused);
            case EXPECT_REFUSAL_WITH ->
                unless(
                        last.refusal()
                                .filter(reason -> reason.contains(step.text()))
                                .isPresent(),
                        refused);
            case EXPECT_WARNING -> unless(!warnings.isEmpty(), warned);
            case EXPECT_WARNING_WITH -> unless(!warnings.isEmpty() && warnings.contains(step.text()), warned);
            case EXPECT_NO_WARNING -> unless(warnings.isEmpty(), warned);
            case EXPECT_IDLE ->
                system.assignedTo(step.who()).map(task -> system.roster().describe(step.who()) + " has " + task);
            default -> throw new IllegalArgumentException(step.form() + " is no expectation without a task");
        };
    }

    private Optional<String> about(Instruction step, LiveTask task) {
        Access access = system.access();
        Object wanted = step.arguments().getLast();
        String parent = task.parent().map(above -> "its parent is " + above).orElse("it has no parent");
        String assignees = "it is assigned to " + system.roster().describe(task.assignees());
        return switch (step.form()) {
            case EXPECT_STATE -> same(wanted, task.state());
            case EXPECT_OWNERSHIP -> same(wanted, task.ownership());
            case EXPECT_VISIBILITY -> same(wanted, task.visibility());
            case EXPECT_UI_VISIBILITY -> same(wanted, task.uiVisibility());
            case EXPECT_POSITION -> same(wanted, task.position());
            case EXPECT_PROGRESS ->
                unless(
                        Math.abs(task.progress() - step.number()) < TOLERANCE,
                        task.isExtended() ? "it is " + Percent.of(task.progress()) : "it is not an extended task");
            case EXPECT_PARENT -> unless(task.parent().map(LiveTask::id).equals(Optional.of(wanted)), parent);
            case EXPECT_NO_PARENT -> unless(task.parent().isEmpty(), parent);
            case EXPECT_ASSIGNEES ->
                unless(Set.copyOf((List<?>) wanted).equals(Set.copyOf(task.assignees())), assignees);
            case EXPECT_HAS -> unless(access.has(step.who(), task), assignees);
            case EXPECT_SEES, EXPECT_CANNOT_SEE ->
                unless(
                        access.sees(step.who(), task) == (step.form() == StepForm.EXPECT_SEES),
                        access.explainSight(step.who(), task));
            case EXPECT_CAN_TAKE, EXPECT_CANNOT_TAKE ->
                unless(
                        access.mayTake(step.who(), task) == (step.form() == StepForm.EXPECT_CAN_TAKE),
                        access.explainTaking(step.who(), task));
            default -> throw new IllegalArgumentException(step.form() + " is no expectation about a task");
        };
    }

    private static Optional<String> same(Object wanted, Object actual) {
        return unless(wanted.equals(actual), "it is " + actual);
    }

    private static Optional<String> unless(boolean holds, String instead) {
        return holds ? Optional.empty() : Optional.of(instead);
    }
}
