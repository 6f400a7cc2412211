package dev.bellows.audio.engine.plan;

/** How values between a sample's frames are found. */
public enum Resampling {
    POINT,
    LINEAR,
    FIR_4,
    FIR_8
}
