package dev.bellows.resource.settings;

import dev.bellows.core.plugins.Plugins;
import dev.bellows.core.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The ids of the rules that come with Bellows. A test keeps their list the same as the pages in docs/rules. */
final class KnownRules {
    static final List<String> IDS = read();

    private KnownRules() {}

    /** The id that an unknown one was probably meant to be. Plug-ins declare no ids, so with one of another maker there is no telling. */
    static Optional<String> meantBy(String id, Plugins plugins) {
        boolean allOurs =
                plugins.plugins().stream().allMatch(plugin -> plugin.origin().isOurs());
        return allOurs && !IDS.contains(id) ? Spelling.nearest(id, IDS.stream()) : Optional.empty();
    }

    private static List<String> read() {
        try (InputStream list = Objects.requireNonNull(KnownRules.class.getResourceAsStream("rule-ids.txt"))) {
            return new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
