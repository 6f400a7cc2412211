package dev.bellows.audio.engine.compile;

import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.engine.plan.Variable;
import java.util.ArrayList;
import java.util.List;

/** A chain that is being put together. */
final class StepList {
    private final List<Step> steps = new ArrayList<>();

    /** Appends a step, and returns its position. */
    int add(Step step) {
        steps.add(step);
        return steps.size() - 1;
    }

    /** Appends a volume with a port that multiplies it. */
    int gain(NodeRef node, int input, double gain, int port) {
        return add(new Step.Gain(node, List.of(input), gain, port, 1));
    }

    /** The sum of some steps, which for one step is that step. */
    int sum(NodeRef node, List<Integer> inputs) {
        return inputs.size() == 1 ? inputs.getFirst() : add(new Step.Mix(node, inputs, 0, Step.SourceLimit.NONE));
    }

    /** Appends the feeding of the variables that a node names. */
    int feed(Site site, int input) {
        int sound = input;
        for (Variable variable : Variables.fedBy(site)) {
            sound = add(new Step.Feed(site.ref(), List.of(sound), variable));
        }
        return sound;
    }

    /** Whether a sample or a generator lies behind a step. */
    boolean hasSource(int position) {
        Step step = steps.get(position);
        return step.isSource() || step.inputs().stream().anyMatch(this::hasSource);
    }

    int size() {
        return steps.size();
    }

    List<Step> toList() {
        return List.copyOf(steps);
    }
}
