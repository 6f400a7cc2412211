package dev.bellows.api.commands;

/** A command cannot do its work. */
public final class CommandException extends Exception {
    /** @param message one line for the user, which says what to do */
    public CommandException(String message) {
        super(message);
    }
}
