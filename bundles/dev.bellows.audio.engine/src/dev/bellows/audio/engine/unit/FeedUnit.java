package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.graph.AudioVariable;

/** Contributes the sound that passes through it to a variable. */
final class FeedUnit extends Unit {
    private final AudioVariable.Source source;
    private final VariableTally tally;
    private final double frameSeconds;
    private long played;
    private double fedAt;

    FeedUnit(Step.Feed step, Unit input, Memory memory, int sampleRate) {
        super(step.node(), input.channels, input);
        source = step.variable().source();
        tally = memory.tally(step.variable());
        frameSeconds = 1.0 / sampleRate;
    }

    @Override
    void begin(RenderContext context, long seed) {
        played = 0;
        fedAt = Double.NaN;
        inputs[0].start(context, seed);
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        int sounding = inputs[0].pull(context, out, frames);
        played += sounding;
        // Behind a Bus with a higher rate, a unit is pulled several times in a block.
        if (fedAt != context.seconds()) {
            fedAt = context.seconds();
            switch (source) {
                case VOLUME -> tally.feed(volume());
                case AMPLITUDE -> tally.feed(context.peak(out, channels, frames));
                case PLAY_TIME -> tally.feed(played * frameSeconds);
                case CONSTANT, EXTERNAL -> {}
            }
        }
        return sounding;
    }

    @Override
    void resume(RenderContext context, long seed, Unit earlier) {
        played = ((FeedUnit) earlier).played;
    }
}
