package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.NodeRef;

/** One running step. Its consumer pulls sound from it, and it pulls from those of its inputs that it is playing. */
abstract class Unit {
    static final Unit[] NO_INPUTS = {};

    /** How much of a meter's reading is left after one block. */
    private static final float METER_DECAY = 0.94f;

    private enum State {
        UNSTARTED,
        PLAYING,
        OVER
    }

    final NodeRef node;
    final Unit[] inputs;
    final int channels;
    private State state = State.UNSTARTED;
    private float level;

    Unit(NodeRef node, int channels, Unit... inputs) {
        this.node = node;
        this.channels = channels;
        this.inputs = inputs;
    }

    static int widest(Unit[] units) {
        int channels = 1;
        for (Unit unit : units) {
            channels = Math.max(channels, unit.channels);
        }
        return channels;
    }

    /** Starts from the beginning. All the units of a voice get the same seed. */
    final void start(RenderContext context, long seed) {
        state = State.PLAYING;
        level = 0;
        begin(context, seed);
    }

    /** Resets the unit, and starts the inputs that are to play. */
    abstract void begin(RenderContext context, long seed);

    /**
     * Fills the first {@code frames} of the unit's channels, and returns how many of them belong to the sound. Fewer
     * than asked for means that it is over; the rest is then silence. The buffer has room for eight channels.
     */
    final int pull(RenderContext context, float[][] out, int frames) {
        int sounding = state == State.PLAYING ? render(context, out, frames) : 0;
        if (sounding < frames) {
            Speakers.clear(out, channels, sounding, frames);
            cease();
        } else if (context.isMetering()) {
            level = Math.max(level * METER_DECAY, context.peak(out, channels, frames));
        }
        return sounding;
    }

    /** As {@link #pull}, but it need not silence what follows the end. */
    abstract int render(RenderContext context, float[][] out, int frames);

    /** Lets the sound end as the graph says, with its fades and tails. */
    void release() {
        for (Unit input : inputs) {
            if (input.isPlaying()) {
                input.release();
            }
        }
    }

    /** Ends it at once, with all that feeds it. */
    final void cease() {
        if (state == State.PLAYING) {
            state = State.OVER;
            for (Unit input : inputs) {
                input.cease();
            }
        }
    }

    final void revive() {
        state = State.PLAYING;
    }

    final void forget() {
        state = State.UNSTARTED;
    }

    final boolean isPlaying() {
        return state == State.PLAYING;
    }

    /** Carries on from where the same step of an earlier version of the graph is. */
    final void succeed(RenderContext context, long seed, Unit earlier) {
        if (isPlaying() && earlier.isPlaying()) {
            resume(context, seed, earlier);
        } else if (earlier.state == State.OVER && inputs.length == 0) {
            cease();
        }
    }

    /** Takes over the progress of a unit of the same class. */
    void resume(RenderContext context, long seed, Unit earlier) {}

    /** Whether it would go on until it is stopped. */
    boolean isEndless() {
        for (Unit input : inputs) {
            if (input.isPlaying() && input.isEndless()) {
                return true;
            }
        }
        return false;
    }

    /** Whether any of its sound is within earshot. */
    boolean carries() {
        for (Unit input : inputs) {
            if (input.isPlaying() && input.carries()) {
                return true;
            }
        }
        return inputs.length == 0;
    }

    /** The product of the gains on the way from its sources, whose powers add. It is known before anything sounds. */
    double volume() {
        double power = 0;
        for (Unit input : inputs) {
            double volume = input.isPlaying() ? input.volume() : 0;
            power += volume * volume;
        }
        return Math.sqrt(power);
    }

    /** The recent peak, while metering is on. */
    final float level() {
        return isPlaying() ? level : 0;
    }
}
