package dev.bellows.api.commands;

import java.io.IOException;

/** A command, run as {@code bellows NAME ARGUMENT...}. It cannot replace one that Bellows has. */
public interface Command {
    /** The exit status when all is well, or there are only warnings. */
    int FINE = 0;

    /** The exit status when errors were found or tests failed. */
    int FAULTS = 1;

    /** The word after {@code bellows}, in lower case. */
    String name();

    /** One sentence for the list of commands. */
    String summary();

    /** What {@code --help} prints, and Bellows answers that option for the command. */
    default String help() {
        return "Usage: bellows " + name() + "\n" + summary();
    }

    /**
     * Does the work and returns the exit status.
     *
     * @throws CommandException when it cannot; like an {@link IOException}, that ends with its message and status 2
     */
    int run(Invocation invocation) throws CommandException, IOException;
}
