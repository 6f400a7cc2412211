package dev.bellows.script.index;

/**
 * An attribute of a declaration.
 *
 * @param subject for {@code Obsolete} its message, for {@code Friend} the class it names, and otherwise empty
 */
public record AttributeInfo(String name, String subject) {
    public static final String OBSOLETE = "Obsolete";
    public static final String FRIEND = "Friend";
}
