package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;
import java.util.ArrayList;
import java.util.List;

/** The gliding settings of one effect, each with the parameter that it follows. */
final class Settings {
    private final List<Glide> glides = new ArrayList<>();
    private final List<Parameter> targets = new ArrayList<>();

    Glide add(Glide glide, Parameter target) {
        glides.add(glide);
        targets.add(target);
        return glide;
    }

    Glide within(EffectSetup setup, String key, double min, double max) {
        Parameter parameter = setup.parameter(key);
        return add(new Glide(setup.sampleRate()), () -> parameter.within(min, max));
    }

    /** A parameter in milliseconds, as a delay of at least one frame. */
    Glide delay(EffectSetup setup, String key, double longestMillis) {
        Parameter millis = setup.parameter(key);
        int sampleRate = setup.sampleRate();
        return add(Glide.ofDelay(sampleRate), () -> Math.max(millis.within(0, longestMillis) * sampleRate / 1000, 1));
    }

    /** Reads the parameters, once a block. */
    void aim() {
        for (int i = 0; i < glides.size(); i++) {
            glides.get(i).aim(targets.get(i).get());
        }
    }

    void reset() {
        for (int i = 0; i < glides.size(); i++) {
            glides.get(i).reset();
        }
    }
}
