package dev.bellows.api.script;

import java.util.Optional;

/** Something that a script declares. Two that stand for the same declaration are equal. Bellows implements this. */
public interface Symbol {
    /** Its own name. */
    String name();

    /** The class that declares it; empty at the top level and for locals. */
    Optional<ScriptType> owner();

    /** Whether it is declared with a modifier, such as {@code static} or {@code override}. */
    boolean hasModifier(String modifier);

    /** Whether it carries an attribute, such as {@code RplProp}. */
    boolean hasAttribute(String attribute);
}
