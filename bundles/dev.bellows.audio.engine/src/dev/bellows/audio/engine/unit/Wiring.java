package dev.bellows.audio.engine.unit;

/** What the units of one voice are connected to. {@code outputChannels} is what a Shader pans over. */
public record Wiring(String project, int outputChannels, Controls controls, Bearing bearing, Memory memory) {}
