package dev.bellows.audio.engine.plan;

import dev.bellows.audio.engine.dsp.EffectType;
import java.util.List;
import java.util.Map;

/** A DSP effect, with the blend and the volume of the Filter node that holds it. The maps go by on-disk key. */
public record FilterStep(
        NodeRef node,
        List<Integer> inputs,
        EffectType effect,
        Map<String, Setting> parameters,
        Map<String, String> texts,
        Setting wet,
        double gain,
        int volumePort)
        implements Step {}
