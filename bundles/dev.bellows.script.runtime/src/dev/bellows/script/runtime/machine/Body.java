package dev.bellows.script.runtime.machine;

/**
 * The code of a routine, with the room that it needs.
 *
 * @param counted the indices of the references that are strong
 */
public record Body(Action action, Blank blank, int[] counted) {
    public Body(Action action, int numbers, Object[] references, int[] counted) {
        this(action, new Blank(numbers, references), counted);
    }
}
