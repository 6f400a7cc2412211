package dev.bellows.api.audio;

import java.util.Objects;

/**
 * A number that a file or a signal sets.
 *
 * @param key its key in files
 * @param unit such as "Hz"; may be empty
 * @param defaultValue what it is when a file leaves it out
 */
public record Setting(String key, String title, String help, String unit, double min, double max, double defaultValue) {
    /** Refuses an empty key, and a default outside the range. */
    public Setting {
        Objects.requireNonNull(title);
        Objects.requireNonNull(help);
        Objects.requireNonNull(unit);
        if (key.isBlank() || !(min <= defaultValue && defaultValue <= max && Double.isFinite(defaultValue))) {
            throw new IllegalArgumentException("the setting '" + key + "' needs a key, and a default within its range");
        }
    }
}
