package dev.bellows.benchmarks.scripts;

import java.io.IOException;
import java.nio.file.Path;

/** Times {@code bellows check} on both games and on a mod. */
public final class CheckTimes {
    private CheckTimes() {}

    /** Takes the launcher, a scratch folder, Reforger's scripts, DayZ's scripts and a mod for that Reforger. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        TimedCommand bellows = new TimedCommand(Path.of(arguments[0]), Path.of(arguments[1]));
        String reforger = arguments[2];
        String dayZ = arguments[3];
        String mod = arguments[4];
        bellows.report("Reforger, syntax only", false, "check", "--syntax-only", reforger);
        bellows.report("Reforger", false, "check", reforger);
        bellows.report("DayZ, syntax only", false, "check", "--syntax-only", dayZ);
        bellows.report("DayZ", false, "check", dayZ);
        bellows.report("the mod, nothing cached", false, "check", mod, "--game", reforger);
        bellows.report("the mod, index cached", true, "check", mod, "--game", reforger);
    }
}
