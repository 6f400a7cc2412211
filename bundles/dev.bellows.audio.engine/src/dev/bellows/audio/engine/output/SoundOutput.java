package dev.bellows.audio.engine.output;

/** An open device that is playing its feed. */
public interface SoundOutput extends AutoCloseable {
    String name();

    /** False once the device has been unplugged or its sound server has gone. It never comes back. */
    boolean isConnected();

    /** How long sound takes from the feed to the speakers, as the device reports it. */
    double latencySeconds();

    /** Stops at once. The feed is not called after this returns. */
    @Override
    void close();
}
