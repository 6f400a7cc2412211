package dev.bellows.script.ide.model;

/**
 * A place where a symbol is named.
 *
 * @param within the function that holds it, or else its class, or else the symbol itself
 */
public record Use(SymbolKey key, Place place, Role role, SymbolKey within) {
    /** What is done with the symbol. */
    public enum Role {
        DECLARATION,
        READ,
        WRITE,
        CALL
    }
}
