package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;

/**
 * The side chain of a compressor: a soft-kneed static curve, then a decoupled peak detector in decibels, as in
 * Giannoulis, Massberg and Reiss, "Digital Dynamic Range Compressor Design" (2012).
 */
final class GainReduction {
    private static final double INAUDIBLE_DECIBELS = 1e-6;

    private final int sampleRate;
    private final Parameter threshold;
    private final Parameter ratio;
    private final Parameter kneeWidth;
    private final Parameter attack;
    private final Parameter release;
    private double kneeStart;
    private double kneeStartLevel;
    private double knee;
    private double slope;
    private double attackPace;
    private double releasePace;
    private double held;
    private double reduction;

    GainReduction(EffectSetup setup, Parameter ratio, Parameter kneeWidth) {
        this.sampleRate = setup.sampleRate();
        this.ratio = ratio;
        this.kneeWidth = kneeWidth;
        threshold = setup.parameter("threshold");
        attack = setup.parameter("attack");
        release = setup.parameter("release");
    }

    /** Reads the parameters, once a block. */
    void tune() {
        knee = kneeWidth.within(0, 60);
        kneeStart = threshold.within(-120, 60) - knee / 2;
        kneeStartLevel = Levels.gain(kneeStart);
        slope = 1 - 1 / Math.max(ratio.get(), 1);
        attackPace = Levels.pace(attack.within(0.5, 60_000), sampleRate);
        releasePace = Levels.pace(release.within(0.5, 60_000), sampleRate);
    }

    /** The gain for the next frame, whose magnitude is given. */
    double next(double level) {
        double wanted = 0;
        if (level > kneeStartLevel) {
            double over = Levels.decibels(level) - kneeStart;
            wanted = slope * (over < knee ? over * over / (2 * knee) : over - knee / 2);
        }
        held = Math.max(wanted, Levels.flushed(held + (wanted - held) * releasePace));
        reduction = Levels.flushed(reduction + (held - reduction) * attackPace);
        return reduction < INAUDIBLE_DECIBELS ? 1 : Levels.gain(-reduction);
    }

    void reset() {
        held = 0;
        reduction = 0;
    }
}
