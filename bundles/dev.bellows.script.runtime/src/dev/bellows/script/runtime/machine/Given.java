package dev.bellows.script.runtime.machine;

/**
 * An argument as the caller wrote it.
 *
 * @param variable its name if it is a plain variable, and otherwise empty
 */
public record Given(RuntimeType type, String variable) {}
