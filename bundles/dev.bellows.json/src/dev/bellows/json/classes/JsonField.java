package dev.bellows.json.classes;

import dev.bellows.script.symbols.VariableSymbol;

/**
 * A field as one mechanism sees it.
 *
 * @param initial the text of the value that it has before a load
 */
public record JsonField(VariableSymbol symbol, Shape shape, Standing standing, String initial) {
    /** Whether a loader fills a field. */
    public enum Standing {
        LOADED,
        NEVER_REGISTERED,
        UNREGISTERED,
        NON_SERIALIZED,
        STATIC,
        /** Its objects are no {@code JsonApiStruct}. */
        NO_STRUCT,
        /** A subclass calls {@code RegAll}. */
        INHERITED_BY_REG_ALL,
        /** Names that are computed get registered, or some of the class is out of sight. */
        PERHAPS_REGISTERED;

        public boolean mayBeLoaded() {
            return this == LOADED || this == INHERITED_BY_REG_ALL || this == PERHAPS_REGISTERED;
        }
    }

    public String name() {
        return symbol.name();
    }
}
