package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;
import dev.bellows.audio.engine.plan.Setting;
import java.util.Arrays;
import java.util.Map;

/** The attributes of a step, as an effect or a source asks for them. */
record StepSetup(
        Map<String, Setting> parameters, Map<String, String> texts, Controls controls, int sampleRate, int channels)
        implements EffectSetup {
    @Override
    public Parameter parameter(String key) {
        Setting setting = parameters.get(key);
        if (setting == null) {
            throw new IllegalArgumentException("the catalogue has no number '" + key + "' for this effect");
        }
        return () -> controls.get(setting);
    }

    @Override
    public String text(String key) {
        return texts.getOrDefault(key, "");
    }

    @Override
    public double[] numbers(String key) {
        return Arrays.stream(text(key).split(" "))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
