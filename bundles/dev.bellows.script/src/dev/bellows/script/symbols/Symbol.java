package dev.bellows.script.symbols;

import dev.bellows.script.index.Header;
import dev.bellows.script.tree.Modifier;
import org.eclipse.jdt.annotation.Nullable;

/** Something that a name can mean. Within one program, symbols are compared by identity. */
public sealed interface Symbol permits ClassSymbol, AliasSymbol, FunctionSymbol, VariableSymbol {
    Header header();

    Unit unit();

    default String name() {
        return header().name();
    }

    default boolean has(Modifier modifier) {
        return header().has(modifier);
    }

    /** The class declaration that holds this symbol, or null at the top level and for locals. */
    default @Nullable ClassLayer layer() {
        return null;
    }

    /** How many layers of its class lie beneath the one that declares it. */
    default int position() {
        ClassLayer owner = layer();
        return owner == null ? 0 : owner.position();
    }

    /** The name with that of its class, as in {@code Gate.Open}. */
    default String qualifiedName() {
        ClassLayer layer = layer();
        return layer == null ? name() : layer.symbol().name() + "." + name();
    }

    /** The place of the declaration, for a message. */
    default String place() {
        return unit().isBuiltIn() ? "the engine" : unit().path() + ":" + header().line();
    }
}
