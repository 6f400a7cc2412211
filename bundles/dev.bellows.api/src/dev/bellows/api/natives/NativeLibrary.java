package dev.bellows.api.natives;

import dev.bellows.api.script.Script;
import java.util.Map;

/** Stands in for a part of the engine in {@code bellows run}, {@code bellows test} and the debugger. */
public interface NativeLibrary {
    /**
     * The code for functions that are {@code proto} or have no body, by names such as {@code Weather.GetRain},
     * {@code Weather.Weather} for a constructor, or {@code GetWeather}. They win over those of Bellows. It is called
     * once for each run, so what they share lasts for that run. They are called one at a time.
     */
    Map<String, NativeFunction> functions();

    /** Enforce Script that is added to each run. Its classes and functions count only where game and mods lack them. */
    default String declarations(Script.Game game) {
        return "";
    }
}
