package dev.bellows.audio.engine.effects;

import dev.bellows.api.Plugin;
import dev.bellows.api.audio.AudioSetup;
import dev.bellows.api.audio.Effect;
import dev.bellows.api.audio.EffectType;
import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.ItemType;
import dev.bellows.audio.engine.dsp.PluginSetup;
import dev.bellows.audio.engine.signal.GameFunction;
import java.util.List;

/** Adds what the game's effects and signal functions do. The catalogue describes them. */
public final class EnginePlugin implements Plugin {
    @Override
    public List<EffectType> effects() {
        return Catalogue.game().effects().stream()
                .<EffectType>map(GameEffect::new)
                .toList();
    }

    @Override
    public List<SignalNodeType> signalNodes() {
        return GameFunction.all();
    }

    private record GameEffect(ItemType type) implements EffectType {
        @Override
        public String className() {
            return type.className();
        }

        @Override
        public String title() {
            return type.title();
        }

        @Override
        public String help() {
            return type.help();
        }

        @Override
        public Effect create(AudioSetup setup) {
            return Effects.ofGame(className()).create(((PluginSetup) setup).whole());
        }

        @Override
        public int channels(int inputChannels) {
            return Effects.ofGame(className()).channels(inputChannels);
        }
    }
}
