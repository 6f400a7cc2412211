package dev.bellows.script.ide.navigation;

import dev.bellows.script.ide.model.Glyph;
import dev.bellows.script.ide.model.Labels;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.model.Snapshot;
import dev.bellows.script.ide.model.SymbolKey;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A symbol, or one layer of a class, as a line of a list or a tree.
 *
 * @param detail what follows the name, such as parameters
 * @param place is looked up when it is wanted, since that reads a file
 */
public record Listed(
        String name, String detail, String origin, Glyph glyph, SymbolKey key, Supplier<Optional<Place>> place) {
    public static Listed of(Symbol symbol, Snapshot snapshot) {
        String detail =
                symbol instanceof FunctionSymbol function ? Labels.parameterList(new Overload(function, null)) : "";
        return new Listed(
                symbol.qualifiedName(),
                detail,
                Labels.origin(symbol.unit()),
                Glyph.of(symbol),
                SymbolKey.of(symbol, snapshot.program()),
                () -> snapshot.placeOf(symbol));
    }

    public static Listed of(ClassLayer layer, Snapshot snapshot) {
        ClassSymbol type = layer.symbol();
        return new Listed(
                type.name(),
                layer.isModded() ? " (modded)" : "",
                Labels.origin(layer.unit()),
                Glyph.of(type),
                SymbolKey.ofType(type.name()),
                () -> snapshot.placeOf(layer));
    }
}
