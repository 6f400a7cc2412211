package dev.bellows.script.plugin;

import dev.bellows.api.script.ScriptType;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.tree.Modifier;
import java.util.Optional;

/** A symbol as the plug-in API shows it. */
record SymbolFacade(Symbol symbol) implements dev.bellows.api.script.Symbol {
    @Override
    public String name() {
        return symbol.name();
    }

    @Override
    public Optional<ScriptType> owner() {
        ClassLayer layer = symbol.layer();
        return layer == null
                ? Optional.empty()
                : Optional.of(new TypeFacade(layer.symbol().type()));
    }

    @Override
    public boolean hasModifier(String modifier) {
        Modifier known = Modifier.get(modifier);
        return known != null && symbol.has(known);
    }

    @Override
    public boolean hasAttribute(String attribute) {
        return symbol.header().attribute(attribute).isPresent();
    }

    @Override
    public String toString() {
        return symbol.qualifiedName();
    }
}
