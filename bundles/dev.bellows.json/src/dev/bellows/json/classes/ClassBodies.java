package dev.bellows.json.classes;

import dev.bellows.script.symbols.ClassLayer;

/** Gives the code of class declarations, as far as it is at hand. */
@FunctionalInterface
public interface ClassBodies {
    ClassBody of(ClassLayer layer);
}
