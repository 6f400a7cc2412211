package dev.bellows.audio.engine.output;

/** No sound can be played. The message gives the cause in a user's words. */
public final class NoDeviceException extends Exception {
    public NoDeviceException(String message) {
        super(message);
    }
}
