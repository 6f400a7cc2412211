package dev.bellows.api.audio;

import java.util.function.DoubleSupplier;

/** What a running effect or source is made from. Bellows implements this. */
public interface AudioSetup {
    /** The most frames in one block. */
    int MAX_FRAMES = 256;

    /** In hertz. */
    int sampleRate();

    /** From 1 to 8. */
    int channels();

    /** The present value of a setting, within its range. Keep the supplier, and read it once a block. */
    DoubleSupplier setting(String key);
}
