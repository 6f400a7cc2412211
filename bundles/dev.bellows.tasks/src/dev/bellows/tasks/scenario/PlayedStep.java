package dev.bellows.tasks.scenario;

import dev.bellows.model.tasks.Step;
import dev.bellows.tasks.simulator.Outcome;
import java.util.List;
import java.util.Optional;

/**
 * A step and what came of it.
 *
 * @param miss for an expectation that does not hold, what is the case instead
 * @param printed the lines of {@code print tasks}
 */
public record PlayedStep(
        Step step, Instruction instruction, Outcome outcome, Optional<String> miss, List<String> printed) {
    /** The step as a line of a plan. */
    public String text() {
        return Instruction.written(step);
    }
}
