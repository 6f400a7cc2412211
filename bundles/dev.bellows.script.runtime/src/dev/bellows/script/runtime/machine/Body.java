package dev.bellows.script.runtime.machine;

/**
 * The code of a routine, with the room that it needs.
 *
 * @param blank the references of a new frame
 * @param counted the indices of the references that are strong
 */
public record Body(Action action, int numbers, Object[] blank, int[] counted) {}
