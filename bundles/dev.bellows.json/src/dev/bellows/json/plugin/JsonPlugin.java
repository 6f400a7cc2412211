package dev.bellows.json.plugin;

import dev.bellows.api.Plugin;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.json.check.JsonChecker;
import dev.bellows.json.natives.JsonLibrary;
import dev.bellows.json.rules.JsonRules;
import dev.bellows.resource.check.Checker;
import dev.bellows.resource.check.CheckerSource;
import dev.bellows.resource.project.Project;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.plugin.ScriptFacade;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.runtime.natives.NativeLibrary;
import dev.bellows.script.runtime.natives.Natives;
import java.util.List;

/** Adds the checks of JSON files, the rules for scripts that load them, and the natives that do. */
public final class JsonPlugin implements Plugin, CheckerSource, NativeLibrary {
    @Override
    public List<Checker> checkers(Checker scripts) {
        return List.of(new JsonChecker((ScriptChecker) scripts));
    }

    @Override
    public List<ScriptRule> scriptRules() {
        return List.of((script, _) -> JsonRules.run(ScriptFacade.typed(script)));
    }

    @Override
    public void register(Natives natives) {
        JsonLibrary.register(natives);
    }

    @Override
    public List<LibraryScript> scripts(Project project) {
        return project.hasGameScripts() ? List.of() : List.of(JsonLibrary.standIns());
    }
}
