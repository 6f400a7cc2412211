package dev.bellows.audio.engine.compile;

import dev.bellows.api.audio.SourceType;
import dev.bellows.audio.catalogue.PluginClass;
import dev.bellows.audio.engine.dsp.EffectType;
import dev.bellows.audio.engine.effects.Effects;
import dev.bellows.audio.engine.plan.FilterStep;
import dev.bellows.audio.engine.plan.PluginSourceStep;
import dev.bellows.audio.engine.plan.Setting;
import dev.bellows.audio.engine.plan.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;

/** The steps of the nodes that plug-ins add to audio projects. */
final class PluginSteps {
    private PluginSteps() {}

    /** Appends a node, and returns its position. A source does not ask for its input. */
    static int append(PluginClass added, Site site, IntSupplier input, StepList steps, ControlWiring controls) {
        Map<String, Setting> parameters = added.settings().stream()
                .map(setting -> setting.key())
                .collect(Collectors.toUnmodifiableMap(key -> key, key -> controls.setting(site, key)));
        if (added.contributed() instanceof SourceType source) {
            return steps.add(new PluginSourceStep(site.ref(), added, source, parameters));
        }
        Optional<EffectType> effect = Effects.of(added.type().className());
        if (effect.isEmpty()) {
            return input.getAsInt();
        }
        return steps.add(new FilterStep(
                site.ref(),
                List.of(input.getAsInt()),
                effect.get(),
                parameters,
                Map.of(),
                Setting.fixed(1),
                1,
                Step.UNWIRED));
    }
}
