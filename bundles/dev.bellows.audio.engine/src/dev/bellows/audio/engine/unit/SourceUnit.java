package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.Envelope;
import dev.bellows.audio.engine.plan.NodeRef;

/** What banks and generators share: the silence before the sound, its envelope, its volume and its stop. */
abstract class SourceUnit extends Unit {
    /** A length that is not known or has no end. */
    static final long NO_END = 1L << 60;

    /** The fade on being stopped when the graph asks for none, in milliseconds. */
    private static final double SHORTEST_FADE = 5;

    final Controls controls;
    final int sampleRate;
    final Dice dice = new Dice();
    private final Envelope envelope;
    private final Ramp gain;
    private long silence;
    private long attack;
    private long release;
    private long length;
    private long age;
    private long stopFade;
    private long stoppedAt;

    SourceUnit(NodeRef node, int channels, Envelope envelope, Controls controls, int sampleRate) {
        super(node, channels);
        this.envelope = envelope;
        this.controls = controls;
        this.sampleRate = sampleRate;
        gain = new Ramp(sampleRate);
    }

    /** Gets the sound ready, and returns its length in frames with the release, or {@link #NO_END}. */
    abstract long prepare(RenderContext context, long attack, long sustain, long release);

    /** Renders the bare sound, as {@link #render} does. */
    abstract int generate(RenderContext context, float[][] out, int frames);

    abstract double wantedGain();

    /** How many frames {@link #generate} has left, if it ends by itself. */
    long remaining() {
        return NO_END;
    }

    /** Whether {@link #generate} can be called; until then the source stays silent. */
    boolean isReady(RenderContext context) {
        return true;
    }

    final long frames(double milliseconds) {
        return Math.round(Math.clamp(milliseconds, 0, 1e9) * sampleRate / 1000);
    }

    @Override
    final void begin(RenderContext context, long seed) {
        dice.seed(Dice.derive(seed, node.id()));
        silence = frames(controls.get(envelope.silence()));
        attack = frames(controls.get(envelope.attack()));
        release = frames(controls.get(envelope.release()));
        age = 0;
        stoppedAt = NO_END;
        stopFade = 0;
        length = prepare(context, attack, frames(controls.get(envelope.sustain())), release);
        gain.jump(wantedGain());
    }

    @Override
    final int render(RenderContext context, float[][] out, int frames) {
        if (age == 0 && stoppedAt == 0) {
            return 0;
        }
        gain.aim(wantedGain());
        if (silence >= frames || (age == 0 && !isReady(context))) {
            silence = Math.max(0, silence - frames);
            gain.jump(gain.target());
            Speakers.clear(out, channels, 0, frames);
            return frames;
        }
        int wait = (int) silence;
        silence = 0;
        long end = release == 0 || length != NO_END ? length : Math.min(NO_END, age + remaining());
        int wanted = (int) Math.min(frames - wait, Math.min(length, stoppedAt + stopFade) - age);
        int sounding = wanted <= 0 ? 0 : generate(context, out, wanted);
        if (length != NO_END && sounding < wanted) {
            // A set length is kept even when the sample is shorter.
            Speakers.clear(out, channels, sounding, wanted);
            sounding = wanted;
        }
        if (sounding > 0) {
            gain.scale(context.kernels(), out, channels, sounding);
            shape(out, sounding, end);
            age += sounding;
        }
        Speakers.postpone(out, channels, sounding, wait);
        return wait + sounding;
    }

    private void shape(float[][] out, int frames, long end) {
        if (age >= attack && age + frames <= Math.min(end - release, stoppedAt)) {
            return;
        }
        for (int i = 0; i < frames; i++) {
            long at = age + i;
            float factor = at < attack ? envelope.attackShape().at((double) at / attack) : 1;
            if (release > 0) {
                factor *= envelope.releaseShape().at((double) (end - at) / release);
            }
            if (at >= stoppedAt) {
                factor *= envelope.releaseShape().at(1 - (double) (at - stoppedAt) / stopFade);
            }
            for (int channel = 0; channel < channels; channel++) {
                out[channel][i] *= factor;
            }
        }
    }

    @Override
    void release() {
        if (stoppedAt == NO_END) {
            stoppedAt = age;
            stopFade = Math.max(
                    frames(SHORTEST_FADE), envelope.termination() > 0 ? frames(envelope.termination()) : release);
        }
    }

    final boolean hasBegun() {
        return age > 0;
    }

    @Override
    boolean isEndless() {
        return length == NO_END && stoppedAt == NO_END;
    }

    @Override
    final double volume() {
        return Math.abs(wantedGain());
    }

    @Override
    void resume(RenderContext context, long seed, Unit earlier) {
        SourceUnit source = (SourceUnit) earlier;
        if (source.sampleRate == sampleRate) {
            silence = Math.min(silence, source.silence);
            age = source.age;
            stoppedAt = source.stoppedAt;
            stopFade = source.stopFade;
        }
    }
}
