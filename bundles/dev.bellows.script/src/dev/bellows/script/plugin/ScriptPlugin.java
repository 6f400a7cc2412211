package dev.bellows.script.plugin;

import dev.bellows.api.Plugin;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.script.rules.Rules;
import java.util.List;

/** Adds our rules for Enforce Script, which share one pass over the tree. */
public final class ScriptPlugin implements Plugin {
    @Override
    public List<ScriptRule> scriptRules() {
        return List.of((script, _) -> Rules.run(ScriptFacade.typed(script)));
    }
}
