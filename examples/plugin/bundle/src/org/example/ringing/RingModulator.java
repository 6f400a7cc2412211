package org.example.ringing;

import dev.bellows.api.audio.AudioSetup;
import dev.bellows.api.audio.Effect;
import dev.bellows.api.audio.EffectType;
import dev.bellows.api.audio.Setting;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Multiplies sound by a sine, which splits each tone into one above and one below it. */
final class RingModulator implements EffectType {
    @Override
    public String className() {
        return "RingModulatorDSPTypeClass";
    }

    @Override
    public String title() {
        return "Ring modulator";
    }

    @Override
    public String help() {
        return "Makes a voice metallic, like a robot's.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(new Setting("frequency", "Frequency", "Of the sine.", "Hz", 1, 5000, 30));
    }

    @Override
    public Effect create(AudioSetup setup) {
        DoubleSupplier frequency = setup.setting("frequency");
        return new Effect() {
            private double phase;

            @Override
            public void process(float[][] audio, int frames) {
                double step = frequency.getAsDouble() / setup.sampleRate();
                for (int frame = 0; frame < frames; frame++) {
                    float carrier = (float) Math.sin(2 * Math.PI * phase);
                    phase = (phase + step) % 1;
                    for (float[] channel : audio) {
                        channel[frame] *= carrier;
                    }
                }
            }

            @Override
            public void reset() {
                phase = 0;
            }
        };
    }
}
