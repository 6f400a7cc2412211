package dev.bellows.core.plugins;

/** Something that a plug-in adds, with the bundle to name if it fails. */
public record Contribution<T>(Origin origin, T value) {}
