package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;

/** Rounds to 8 bits in two's complement, where silence has no bit set, and clears the bits that the mask says. */
final class BitCrusher implements Effect {
    private static final float FULL_SCALE = 128;

    private final int channels;
    private final int mask;

    BitCrusher(EffectSetup setup) {
        channels = setup.channels();
        String digits = setup.text("bitMask");
        int bits = 0;
        for (int place = 0; place < Byte.SIZE; place++) {
            bits = bits << 1 | (digits.startsWith("0", place) ? 0 : 1);
        }
        mask = bits;
    }

    @Override
    public void process(float[][] audio, int frames) {
        for (int channel = 0; channel < channels; channel++) {
            float[] samples = audio[channel];
            for (int frame = 0; frame < frames; frame++) {
                int level = Math.clamp(Math.round(samples[frame] * FULL_SCALE), Byte.MIN_VALUE, Byte.MAX_VALUE);
                samples[frame] = (byte) (level & mask) / FULL_SCALE;
            }
        }
    }

    @Override
    public void reset() {
        // It has no memory.
    }
}
