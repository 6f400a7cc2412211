package dev.bellows.cli.plugins;

import dev.bellows.api.Plugin;
import dev.bellows.core.plugins.Plugins;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts what plug-ins add. */
final class Doors {
    private Doors() {}

    /** By what one contribution is called; kinds with none are left out. */
    static Map<String, Integer> of(Plugins plugins) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put("file type", plugins.all(Plugin::fileTypes).size());
        counts.put("script rule", plugins.all(Plugin::scriptRules).size());
        counts.put("effect", plugins.all(Plugin::effects).size());
        counts.put("audio node", plugins.all(Plugin::audioNodes).size());
        counts.put("signal node", plugins.all(Plugin::signalNodes).size());
        counts.put("audio class", plugins.all(Plugin::audioClasses).size());
        counts.put("native set", plugins.all(Plugin::natives).size());
        counts.put("command", plugins.all(Plugin::commands).size());
        counts.values().removeIf(count -> count == 0);
        return counts;
    }
}
