package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.Step;

/** Plays its inputs one after another, with no gap. */
final class PlaylistUnit extends Unit {
    private int current;
    private boolean released;
    private long seed;

    PlaylistUnit(Step.Playlist step, Unit[] inputs) {
        super(step.node(), widest(inputs), inputs);
    }

    @Override
    void begin(RenderContext context, long seed) {
        this.seed = seed;
        released = false;
        play(context, 0);
    }

    private void play(RenderContext context, int position) {
        current = position;
        if (current < inputs.length) {
            inputs[current].start(context, Dice.derive(seed, current));
        }
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        Speakers.clear(out, channels, 0, frames);
        float[][] part = context.borrow();
        int done = 0;
        while (done < frames && current < inputs.length) {
            Unit input = inputs[current];
            int sounding = input.pull(context, part, frames - done);
            Speakers.postpone(part, input.channels, frames - done, done);
            Speakers.mix(context.kernels(), part, input.channels, out, channels, frames, 1, 0);
            done += sounding;
            if (done < frames) {
                play(context, released ? inputs.length : current + 1);
            }
        }
        context.giveBack();
        return done;
    }

    @Override
    void release() {
        released = true;
        super.release();
    }

    /** A later input may be within earshot though the first is not. */
    @Override
    boolean carries() {
        return true;
    }

    @Override
    void resume(RenderContext context, long seed, Unit earlier) {
        int position = ((PlaylistUnit) earlier).current;
        if (position != current && position < inputs.length) {
            inputs[current].cease();
            play(context, position);
        }
    }
}
