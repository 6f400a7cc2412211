package dev.bellows.script.ide.change;

/** A change that cannot be made. The message tells the user why. */
public final class RefusedException extends Exception {
    public RefusedException(String message) {
        super(message);
    }
}
