package dev.bellows.script.typing;

import dev.bellows.core.text.Spelling;
import dev.bellows.script.tree.Named;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the name that a misspelt one was probably meant to be. */
public final class NearNames {
    private NearNames() {}

    public static Optional<String> nearest(String name, Stream<String> candidates) {
        return Spelling.nearest(name, candidates);
    }

    public static String suggestion(Optional<String> near) {
        return Spelling.suggestion(near);
    }

    public static List<Fix> fixes(Named misspelt, Optional<String> near) {
        return near
                .map(name -> new Fix(
                        "Change to '" + name + "'",
                        misspelt.getNameOffset(),
                        misspelt.getName().length(),
                        name))
                .stream()
                .toList();
    }
}
