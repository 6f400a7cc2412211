package dev.bellows.script.ide.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Remembers the trees of the texts that are open in editors. */
final class Readings {
    /** The text as it is, and the one that completion last made of it. */
    private static final int KEPT = 2;

    private final Map<Path, List<Reading>> recent = new ConcurrentHashMap<>();

    /** @param wanted a file to read even if it is in no module */
    Map<Path, Reading> of(Listing listing, Map<Path, String> texts, @Nullable Path wanted) {
        recent.keySet().retainAll(texts.keySet());
        Map<Path, Reading> readings = new HashMap<>();
        texts.forEach((location, text) -> {
            if (listing.holds(location) || location.equals(wanted) && OpenFile.isScript(location)) {
                readings.put(location, of(listing, location, text));
            }
        });
        return readings;
    }

    private Reading of(Listing listing, Path location, String text) {
        Set<String> flags = listing.member(location).flags();
        List<Reading> known = recent.getOrDefault(location, List.of());
        for (Reading reading : known) {
            if (reading.source().text().equals(text) && reading.flags().equals(flags)) {
                return reading;
            }
        }
        Reading fresh = new Reading(listing.parser(), text, flags);
        recent.put(
                location,
                Stream.concat(Stream.of(fresh), known.stream()).limit(KEPT).toList());
        return fresh;
    }
}
