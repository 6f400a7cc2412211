package dev.bellows.tasks.document;

/** An edit cannot be made. The message says why, in a sentence for the user. */
public final class EditRefusedException extends RuntimeException {
    public EditRefusedException(String reason) {
        super(reason);
    }
}
