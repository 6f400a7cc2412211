package dev.bellows.audio.engine.output;

import java.util.List;

/** The sound devices of this machine. Calls may take a moment, so make them off the UI thread. */
public interface SoundDevices {
    /** The name that stands for the system's default device. */
    String DEFAULT = "";

    /** Devices are fed two channels at this rate. */
    int SAMPLE_RATE = 48_000;

    /** Gives a device its sound. It is called on the device's own thread, one call at a time, and must not wait. */
    @FunctionalInterface
    interface Feed {
        /** Fills the start of the array with frames of a left and a right value. */
        void fill(float[] interleaved, int frames);
    }

    /** The names of the devices; empty when there is none. */
    List<String> names();

    /** Opens the device of this name, or the only one whose name contains it, and starts to play the feed. */
    SoundOutput open(String name, Feed feed) throws NoDeviceException;
}
