package dev.bellows.core.text;

/** An edit makes no sense, and nothing was changed. The message says why, in words for the user. */
public final class EditRefusedException extends RuntimeException {
    public EditRefusedException(String reason) {
        super(reason);
    }
}
