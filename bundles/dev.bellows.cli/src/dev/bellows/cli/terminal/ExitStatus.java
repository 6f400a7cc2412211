package dev.bellows.cli.terminal;

/** The exit statuses of every command. */
public final class ExitStatus {
    /** All is well, or there are only warnings. */
    public static final int FINE = 0;

    /** Errors were found or tests failed. */
    public static final int FAULTS = 1;

    /** The command could not do its work. */
    public static final int CANNOT_RUN = 2;

    private ExitStatus() {}
}
