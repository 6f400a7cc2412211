package dev.bellows.resource.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.api.Plugin;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KnownRulesTest {

    @Test
    void aMisspeltIdIsNamedUnlessAPluginKeepsItsOwnToItself() {
        Contribution<Plugin> declaring = checking("org.example.lint", Set.of("lint-tabs"));
        Plugins alone = new Plugins(List.of(declaring));
        assertEquals(Optional.of("lint-tabs"), KnownRules.meantBy("lint-tab", alone));
        assertEquals(Optional.empty(), KnownRules.meantBy("lint-tabs", alone));
        assertEquals(
                Optional.empty(),
                KnownRules.meantBy("lint-tab", new Plugins(List.of(declaring, checking("org.example.old", Set.of())))));
    }

    private static Contribution<Plugin> checking(String bundle, Set<String> ids) {
        return new Contribution<>(new Origin(bundle, "1.0.0"), new Plugin() {
            @Override
            public List<ScriptRule> scriptRules() {
                return List.of((_, _) -> {});
            }

            @Override
            public Set<String> ruleIds() {
                return ids;
            }
        });
    }
}
