package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.Branching;
import dev.bellows.audio.engine.plan.FadeShape;
import dev.bellows.audio.engine.plan.Step;
import java.util.Arrays;

/**
 * A Selector or a Switch. A Switch starts a branch when it is chosen, crossfades at equal power, and drops a branch
 * that has faded out. It lasts as long as the chosen branch does, and waits while none is chosen.
 */
final class ChoiceUnit extends Unit {
    private final Branching branching;
    private final Controls controls;
    private final boolean switches;
    private final double fadePerFrame;
    private final double[] fades;
    private int chosen;
    private boolean released;
    private long seed;

    ChoiceUnit(Step.Choice step, Unit[] inputs, Controls controls, int sampleRate) {
        super(step.node(), widest(inputs), inputs);
        this.controls = controls;
        branching = step.branching();
        switches = step.crossfade() > 0;
        fadePerFrame = switches ? 1 / (step.crossfade() * sampleRate) : 1;
        fades = new double[inputs.length];
    }

    @Override
    void begin(RenderContext context, long seed) {
        this.seed = seed;
        released = false;
        Arrays.fill(fades, 0);
        chosen = controls.choose(branching);
        if (chosen >= 0) {
            fades[chosen] = 1;
            inputs[chosen].start(context, seed);
        } else {
            context.faults().report(node, Fault.Kind.NO_BRANCH);
        }
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        if (switches && !released) {
            follow(context);
        }
        Speakers.clear(out, channels, 0, frames);
        float[][] part = context.borrow();
        int sounding = isWaiting() ? frames : 0;
        for (int branch = 0; branch < inputs.length; branch++) {
            Unit input = inputs[branch];
            if (input.isPlaying()) {
                sounding = Math.max(sounding, input.pull(context, part, frames));
                float from = FadeShape.E_POWER.at(fades[branch]);
                double change = (branch == chosen ? frames : -frames) * fadePerFrame;
                fades[branch] = Math.clamp(fades[branch] + change, 0, 1);
                float slope = (FadeShape.E_POWER.at(fades[branch]) - from) / frames;
                Speakers.mix(context.kernels(), part, input.channels, out, channels, frames, from, slope);
                if (fades[branch] == 0) {
                    input.cease();
                }
            }
        }
        context.giveBack();
        return sounding;
    }

    private void follow(RenderContext context) {
        int next = controls.choose(branching);
        if (next != chosen && next >= 0 && !inputs[next].isPlaying()) {
            seed = Dice.derive(seed, next);
            fades[next] = 0;
            inputs[next].start(context, seed);
        }
        chosen = next;
    }

    private boolean isWaiting() {
        return switches && chosen < 0 && !released;
    }

    @Override
    void release() {
        released = true;
        super.release();
    }

    @Override
    boolean isEndless() {
        return isWaiting() || super.isEndless();
    }

    @Override
    boolean carries() {
        return chosen < 0 || super.carries();
    }
}
