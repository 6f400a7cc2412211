package dev.bellows.json.plugin;

import dev.bellows.api.Plugin;
import dev.bellows.api.files.FileType;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.json.check.JsonChecker;
import dev.bellows.json.natives.JsonLibrary;
import dev.bellows.json.rules.JsonRules;
import dev.bellows.script.plugin.ScriptFacade;
import java.util.List;
import java.util.Set;

/** Adds the checks of JSON files, the rules for scripts that load them, and the natives that do. */
public final class JsonPlugin implements Plugin {
    @Override
    public List<FileType> fileTypes() {
        return List.of(new JsonChecker());
    }

    @Override
    public Set<String> ruleIds() {
        return Set.of(
                "json-comment",
                "json-constructor-parameters",
                "json-duplicate-key",
                "json-encoding",
                "json-excluded-key",
                "json-invalid-key",
                "json-key-case",
                "json-mixed-array",
                "json-nested-class",
                "json-not-packed",
                "json-number",
                "json-number-range",
                "json-registers-nothing",
                "json-root",
                "json-string",
                "json-syntax",
                "json-trailing-comma",
                "json-undocumented",
                "json-unknown-class",
                "json-unknown-field",
                "json-unknown-key",
                "json-unregistered-field",
                "json-unregistered-key",
                "json-unused-binding",
                "json-wrong-type");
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
