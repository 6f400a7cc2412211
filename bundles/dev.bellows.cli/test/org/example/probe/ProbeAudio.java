package org.example.probe;

import dev.bellows.api.audio.AudioClass;
import dev.bellows.api.audio.AudioSetup;
import dev.bellows.api.audio.Effect;
import dev.bellows.api.audio.EffectType;
import dev.bellows.api.audio.Setting;
import dev.bellows.api.audio.SignalNode;
import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.api.audio.Source;
import dev.bellows.api.audio.SourceType;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Audio classes whose one setting, {@code amount}, makes them throw: at -1 as they run, at -2 as they are made. */
final class ProbeAudio {
    private ProbeAudio() {}

    private static double checked(double amount, double fatal) {
        if (amount == fatal) {
            throw new ArithmeticException("amount " + fatal);
        }
        return amount;
    }

    private interface Described extends AudioClass {
        @Override
        default String title() {
            return className();
        }

        @Override
        default String help() {
            return "For tests.";
        }

        @Override
        default List<Setting> settings() {
            return List.of(new Setting("amount", "Amount", "How much.", "", -2, 2, 0.5));
        }
    }

    record Scale(String className) implements EffectType, Described {
        @Override
        public Effect create(AudioSetup setup) {
            DoubleSupplier amount = setup.setting("amount");
            checked(amount.getAsDouble(), -2);
            return (audio, frames) -> {
                float factor = (float) checked(amount.getAsDouble(), -1);
                for (float[] channel : audio) {
                    for (int i = 0; i < frames; i++) {
                        channel[i] *= factor;
                    }
                }
            };
        }
    }

    /** Only described. */
    record Marker() implements Described {
        @Override
        public String className() {
            return "ProbeMarkerClass";
        }
    }

    /** A tenth of a second of one value. */
    record Level() implements SourceType, Described {
        @Override
        public String className() {
            return "ProbeLevelClass";
        }

        @Override
        public Source create(AudioSetup setup) {
            DoubleSupplier amount = setup.setting("amount");
            checked(amount.getAsDouble(), -2);
            return new Source() {
                private int left;

                @Override
                public void start(long seed) {
                    left = setup.sampleRate() / 10;
                }

                @Override
                public int render(float[][] audio, int frames) {
                    int count = Math.min(frames, left);
                    left -= count;
                    Arrays.fill(audio[0], 0, count, (float) checked(amount.getAsDouble(), -1));
                    return count;
                }
            };
        }
    }

    /** Its input, plus the amount for each frame so far. */
    record Counter() implements SignalNodeType, Described {
        @Override
        public String className() {
            return "ProbeCounterClass";
        }

        @Override
        public boolean variesWithTime() {
            return true;
        }

        @Override
        public SignalNode create() {
            double[] sum = {0};
            return (input, settings, _) -> input + (sum[0] += checked(settings[0], -1));
        }
    }
}
