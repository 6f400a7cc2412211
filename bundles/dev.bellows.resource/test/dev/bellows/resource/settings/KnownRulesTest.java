package dev.bellows.resource.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.api.Plugin;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class KnownRulesTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z0-9-]+)`");

    @Test
    void theListHoldsTheRulesOfTheManual() throws IOException {
        Set<String> documented = new TreeSet<>();
        for (Path page : TestFiles.below(TestFiles.checkout().resolve("docs/rules"), ".md")) {
            ROW.matcher(Files.readString(page)).results().forEach(row -> documented.add(row.group(1)));
        }
        assertEquals(List.copyOf(documented), KnownRules.IDS, "rule-ids.txt");
    }

    @Test
    void anIdMayBeThatOfAnotherMakersPlugin() {
        assertEquals(Optional.of("unused-local"), KnownRules.meantBy("unused-locals", pluginOf("dev.bellows.wdl")));
        assertEquals(Optional.empty(), KnownRules.meantBy("unused-locals", pluginOf("org.example.lint")));
    }

    private static Plugins pluginOf(String bundle) {
        return new Plugins(List.of(new Contribution<Plugin>(new Origin(bundle, "1.0.0"), new Plugin() {})));
    }
}
