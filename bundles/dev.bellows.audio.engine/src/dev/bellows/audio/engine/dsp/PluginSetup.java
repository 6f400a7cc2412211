package dev.bellows.audio.engine.dsp;

import dev.bellows.api.audio.AudioSetup;
import dev.bellows.api.audio.Setting;
import dev.bellows.audio.catalogue.PluginClass;
import java.util.function.DoubleSupplier;

/** What a plug-in's effect or source sees of its node: the settings that it declared, held within their ranges. */
public final class PluginSetup implements AudioSetup {
    private final PluginClass added;
    private final EffectSetup setup;

    public PluginSetup(PluginClass added, EffectSetup setup) {
        this.added = added;
        this.setup = setup;
    }

    /** All of the node, for the effects of the game, which also have choices and vectors. */
    public EffectSetup whole() {
        return setup;
    }

    @Override
    public int sampleRate() {
        return setup.sampleRate();
    }

    @Override
    public int channels() {
        return setup.channels();
    }

    @Override
    public DoubleSupplier setting(String key) {
        Setting setting = added.settings().stream()
                .filter(declared -> declared.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("it declares no setting '" + key + "'"));
        Parameter parameter = setup.parameter(key);
        return () -> parameter.within(setting.min(), setting.max());
    }
}
