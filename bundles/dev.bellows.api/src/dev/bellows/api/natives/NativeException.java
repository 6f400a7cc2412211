package dev.bellows.api.natives;

/** A script has misused a native. */
public final class NativeException extends Exception {
    /** @param message one line for the script's author */
    public NativeException(String message) {
        super(message);
    }
}
