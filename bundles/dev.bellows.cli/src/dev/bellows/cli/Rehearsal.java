package dev.bellows.cli;

import dev.bellows.cli.terminal.Terminal;
import java.util.List;

/** Runs the commands whose start matters most on a mod, so that the build can record the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) {
        for (String command : List.of("check", "test")) {
            Main.run(Terminal.ofProcess(), command, arguments[0]);
        }
        System.exit(0);
    }
}
