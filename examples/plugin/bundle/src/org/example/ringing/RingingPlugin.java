package org.example.ringing;

import dev.bellows.api.Plugin;
import dev.bellows.api.audio.EffectType;
import dev.bellows.api.script.ScriptRule;
import java.util.List;
import java.util.Set;

/** What this bundle adds to Bellows. */
public final class RingingPlugin implements Plugin {
    @Override
    public List<ScriptRule> scriptRules() {
        return List.of(new PrintEveryFrame());
    }

    @Override
    public Set<String> ruleIds() {
        return Set.of("ringing-print-every-frame");
    }

    @Override
    public List<EffectType> effects() {
        return List.of(new RingModulator());
    }
}
