package dev.bellows.cli.terminal;

/** Ends a command with its message, which says what to do, and {@link ExitStatus#CANNOT_RUN}. */
public final class CannotRunException extends RuntimeException {
    public CannotRunException(String message) {
        super(message);
    }
}
