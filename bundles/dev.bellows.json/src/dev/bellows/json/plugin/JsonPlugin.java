package dev.bellows.json.plugin;

import dev.bellows.api.Plugin;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.json.check.JsonChecker;
import dev.bellows.json.natives.JsonLibrary;
import dev.bellows.json.rules.JsonRules;
import dev.bellows.resource.check.Checker;
import dev.bellows.resource.check.CheckerSource;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.plugin.ScriptFacade;
import java.util.List;

/** Adds the checks of JSON files, the rules for scripts that load them, and the natives that do. */
public final class JsonPlugin implements Plugin, CheckerSource {
    @Override
    public List<Checker> checkers(Checker scripts) {
        return List.of(new JsonChecker((ScriptChecker) scripts));
    }

    @Override
    public List<ScriptRule> scriptRules() {
        return List.of((script, _) -> JsonRules.run(ScriptFacade.typed(script)));
    }

    @Override
    public List<NativeLibrary> natives() {
        return List.of(new JsonLibrary());
    }
}
