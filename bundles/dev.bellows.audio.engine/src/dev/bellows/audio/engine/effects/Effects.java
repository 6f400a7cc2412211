package dev.bellows.audio.engine.effects;

import dev.bellows.audio.catalogue.PluginClass;
import dev.bellows.audio.engine.dsp.EffectType;
import java.util.Optional;

/** Finds the algorithm of an effect among those that plug-ins add. */
public final class Effects {
    private Effects() {}

    /** @param dspClassName as on disk, such as {@code BiquadDSPTypeClass} */
    public static Optional<EffectType> of(String dspClassName) {
        return PluginClass.named(dspClassName)
                .flatMap(added -> added.contributed() instanceof dev.bellows.api.audio.EffectType type
                        ? Optional.of(new PluginEffect.Type(added, type))
                        : Optional.empty());
    }
}
