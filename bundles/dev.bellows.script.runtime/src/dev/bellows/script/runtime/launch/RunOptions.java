package dev.bellows.script.runtime.launch;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * How scripts are run.
 *
 * @param seed of all random numbers
 * @param timeout how much real time a program, or one step of a test, may take; zero for no limit
 * @param scratch the folder of the scripts' files; a temporary one when empty
 */
public record RunOptions(int seed, Duration timeout, Optional<Path> scratch) {
    public static final int DEFAULT_SECONDS = 30;
    public static final RunOptions STANDARD = new RunOptions(0, Duration.ofSeconds(DEFAULT_SECONDS), Optional.empty());
}
