package dev.bellows.benchmarks.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times five programs in Enforce Script and in Lua, which must print the same. */
public final class BesideLua {
    private static final List<String> PROGRAMS = List.of("calls", "floats", "strings", "containers", "objects");

    private BesideLua() {}

    /** Takes the launcher, the folder of the programs, and Lua's command. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[1]);
        Timing start = Timing.median(
                List.of(arguments[0], "run", folder.resolve("empty.c").toString()));
        System.out.printf(Locale.ROOT, "%-12s Bellows %5.2f s%n", "empty", start.seconds());
        double logarithms = 0;
        for (String name : PROGRAMS) {
            Timing ours = Timing.median(
                    List.of(arguments[0], "run", folder.resolve(name + ".c").toString()));
            Timing lua = Timing.median(
                    List.of(arguments[2], folder.resolve(name + ".lua").toString()));
            if (!ours.lastLine().equals(lua.lastLine())) {
                System.err.println(name + " printed '" + ours.lastLine() + "', but in Lua '" + lua.lastLine() + "'");
                System.exit(1);
            }
            double ratio = ours.seconds() / lua.seconds();
            logarithms += Math.log(ratio);
            System.out.printf(
                    Locale.ROOT,
                    "%-12s Bellows %5.2f s   Lua %5.2f s   ratio %.2f%n",
                    name,
                    ours.seconds(),
                    lua.seconds(),
                    ratio);
        }
        System.out.printf(Locale.ROOT, "geometric mean of the ratios: %.2f%n", Math.exp(logarithms / PROGRAMS.size()));
    }
}
