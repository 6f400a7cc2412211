package dev.bellows.benchmarks.runtime;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times {@code bellows test} on a mod, before and after the game's index is cached. */
public final class TestTimes {
    private TestTimes() {}

    /** Takes the launcher, a mod, the game's scripts, and any number of filters. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments[0], "test", arguments[1], "--game", arguments[2]));
        Arrays.stream(arguments).skip(3).forEach(filter -> command.add("--filter=" + filter));
        report("nothing cached", Timing.of(command));
        report("index cached", Timing.median(command));
    }

    private static void report(String label, Timing timing) {
        System.out.printf(Locale.ROOT, "%-16s %5.2f s   %s%n", label, timing.seconds(), timing.lastLine());
    }
}
