package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;
import java.util.Arrays;

/**
 * Delays the sound by 5 ms and turns it down ahead of each peak. The gain is a mean of gains that are each low enough
 * for the frame now leaving the delay, so nothing passes the ceiling. An attack cannot be longer than the delay.
 */
final class PeakLimiter implements Effect {
    private static final double LOOKAHEAD_SECONDS = 0.005;

    private final int sampleRate;
    private final int lookahead;
    private final Parameter threshold;
    private final Parameter attack;
    private final Parameter release;
    private final Glide ceiling;
    private final Glide attackFrames;
    private final DelayLine[] lines;

    /** The gains needed by frames still in the delay, each lower than all that came after it, and when each came. */
    private final double[] needs;

    private final long[] arrivals;

    /** The running sum of the reduction, for each recent frame. */
    private final double[] sums;

    private long oldest;
    private long newest;
    private long now;
    private double gain = 1;

    PeakLimiter(EffectSetup setup) {
        sampleRate = setup.sampleRate();
        lookahead = (int) Math.round(LOOKAHEAD_SECONDS * sampleRate);
        threshold = setup.parameter("threshold");
        attack = setup.parameter("attack");
        release = setup.parameter("release");
        ceiling = new Glide(sampleRate);
        attackFrames = new Glide(sampleRate);
        lines = DelayLine.several(setup.channels(), lookahead);
        needs = new double[Integer.highestOneBit(lookahead + 2) * 2];
        arrivals = new long[needs.length];
        sums = new double[needs.length];
    }

    @Override
    public void process(float[][] audio, int frames) {
        ceiling.aim(Levels.gain(threshold.within(-120, 60)));
        attackFrames.aim(Math.clamp(attack.get() * sampleRate / 1000, 1, lookahead));
        double releasePace = Levels.pace(release.within(0.5, 60_000), sampleRate);
        for (int frame = 0; frame < frames; frame++) {
            double limit = ceiling.next();
            double needed = lowestNeed(limit / Math.max(Levels.peak(audio, lines.length, frame), limit));
            gain = Math.min(needed, gain + (1 - gain) * releasePace);
            sums[slot(now)] = sums[slot(now - 1)] + (1 - gain);
            int span = (int) Math.round(attackFrames.next());
            double smooth = 1 - (sums[slot(now)] - sums[slot(now - span)]) / span;
            for (int channel = 0; channel < lines.length; channel++) {
                double delayed = lines[channel].read(lookahead);
                lines[channel].write(audio[channel][frame]);
                audio[channel][frame] = (float) (delayed * smooth);
            }
            now++;
        }
    }

    private double lowestNeed(double latest) {
        while (newest > oldest && needs[slot(newest - 1)] >= latest) {
            newest--;
        }
        needs[slot(newest)] = latest;
        arrivals[slot(newest++)] = now;
        if (arrivals[slot(oldest)] < now - lookahead) {
            oldest++;
        }
        return needs[slot(oldest)];
    }

    private int slot(long count) {
        return (int) count & needs.length - 1;
    }

    @Override
    public void reset() {
        ceiling.reset();
        attackFrames.reset();
        DelayLine.clear(lines);
        Arrays.fill(sums, 0);
        oldest = newest;
        gain = 1;
    }

    @Override
    public double longestDelaySeconds() {
        return LOOKAHEAD_SECONDS;
    }
}
