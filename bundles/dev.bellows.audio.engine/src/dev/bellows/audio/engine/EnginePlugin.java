package dev.bellows.audio.engine;

import dev.bellows.api.Plugin;
import dev.bellows.api.audio.AudioClass;
import dev.bellows.api.audio.EffectType;
import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.audio.engine.compile.GameNode;
import dev.bellows.audio.engine.effects.GameEffect;
import dev.bellows.audio.engine.signal.GameFunction;
import dev.bellows.audio.engine.signal.GameOperation;
import java.util.List;
import java.util.stream.Stream;

/** Adds what the game's effects and nodes do. The plug-in of the catalogue describes them. */
public final class EnginePlugin implements Plugin {
    @Override
    public List<EffectType> effects() {
        return GameEffect.all();
    }

    @Override
    public List<SignalNodeType> signalNodes() {
        return GameFunction.all();
    }

    /** Those with several inputs, or with more than numbers to set, are compiled by the engine itself. */
    @Override
    public List<AudioClass> audioClasses() {
        return Stream.concat(GameNode.all().stream(), GameOperation.all().stream())
                .toList();
    }
}
