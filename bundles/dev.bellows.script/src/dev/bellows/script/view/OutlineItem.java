package dev.bellows.script.view;

import dev.bellows.script.syntax.Range;
import java.util.List;

/**
 * A declaration in the outline.
 *
 * @param label the name with its parameters, type or base, such as {@code Find(string, int) : bool}
 * @param modifiers as written, such as {@code protected} or {@code modded}
 * @param range the whole declaration with its attributes
 */
public record OutlineItem(
        Kind kind,
        String name,
        String label,
        List<String> modifiers,
        Range range,
        Range nameRange,
        List<OutlineItem> children) {
    /** What is declared. */
    public enum Kind {
        CLASS,
        ENUM,
        ENUM_ITEM,
        TYPEDEF,
        FUNCTION,
        METHOD,
        CONSTRUCTOR,
        DESTRUCTOR,
        GLOBAL,
        FIELD,
        CONSTANT
    }
}
