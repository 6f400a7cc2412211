package dev.bellows.resource.settings;

import dev.bellows.api.Plugin;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.core.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rule ids that plug-ins declare. */
final class KnownRules {
    private KnownRules() {}

    /** The id that an unknown one was probably meant to be. There is no telling while a plug-in checks without declaring any. */
    static Optional<String> meantBy(String id, Plugins plugins) {
        List<Contribution<String>> declared = plugins.all(plugin -> List.copyOf(plugin.ruleIds()));
        List<String> ids = declared.stream().map(Contribution::value).toList();
        return ids.contains(id)
                ? Optional.empty()
                : Spelling.nearest(id, ids.stream()).filter(_ -> allDeclare(plugins, declared));
    }

    private static boolean allDeclare(Plugins plugins, List<Contribution<String>> declared) {
        Set<Origin> declaring = declared.stream().map(Contribution::origin).collect(Collectors.toSet());
        return Stream.concat(plugins.all(Plugin::fileTypes).stream(), plugins.all(Plugin::scriptRules).stream())
                .allMatch(checker -> declaring.contains(checker.origin()));
    }
}
