package dev.bellows.audio.engine.compile;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * What the user gives in place of the game, as far as it is compiled into a plan.
 *
 * @param presetValues by the names of dials; those that are not of kind {@link Dial.Kind#PRESET} are ignored
 * @param stream the sound file that every Stream node plays
 */
public record Supplies(Map<String, Double> presetValues, Optional<Path> stream) {
    public static final Supplies NONE = new Supplies(Map.of(), Optional.empty());
}
