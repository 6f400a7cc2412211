package dev.bellows.audio.engine.plan;

/** The silence before a source and its fades, all in milliseconds. {@code termination} is the fade on being stopped. */
public record Envelope(
        Setting silence,
        Setting attack,
        Setting sustain,
        Setting release,
        FadeShape attackShape,
        FadeShape releaseShape,
        double termination) {}
