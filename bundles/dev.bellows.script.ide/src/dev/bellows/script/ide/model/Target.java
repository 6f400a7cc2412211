package dev.bellows.script.ide.model;

import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Declarator;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.StringLiteral;
import java.util.Optional;

/**
 * The symbol that is named at a place in a script or a resource.
 *
 * @param range the name, in the file that was asked about
 * @param symbol for a named argument, its function
 * @param key empty for a local that is no parameter
 * @param script the script that names it; empty in a resource
 */
public record Target(
        Range range,
        String name,
        Symbol symbol,
        Optional<SymbolKey> key,
        Snapshot snapshot,
        Optional<OpenScript> script) {
    public static Optional<Target> at(OpenFile file, int offset) {
        if (file.isScript()) {
            return at(file.scriptAt(offset), offset);
        }
        if (!file.usesScripts()) {
            return Optional.empty();
        }
        Snapshot snapshot = file.snapshot();
        return new ResourceUses(file.location(), file.source(), snapshot.program())
                .all().stream()
                        .filter(use -> rangeOf(use).touches(offset))
                        .findFirst()
                        .flatMap(use -> of(use, snapshot, Optional.empty()));
    }

    private static Optional<Target> at(OpenScript script, int offset) {
        Optional<Named> found = script.namedAt(offset);
        ScriptUses uses = new ScriptUses(script);
        if (found.isEmpty()) {
            return script.around(offset, StringLiteral.class)
                    .flatMap(uses::of)
                    .flatMap(use -> of(use, script.snapshot(), Optional.of(script)));
        }
        Named named = found.get();
        Symbol symbol = script.typed().symbolOf(named);
        if (named instanceof NamedArgument) {
            symbol = script.calleeOf((Node) named.eContainer())
                    .<Symbol>map(Overload::symbol)
                    .orElse(null);
        }
        if (symbol == null) {
            return Optional.empty();
        }
        Optional<SymbolKey> key = symbol instanceof VariableSymbol variable && variable.isLocal()
                ? script.namedAt(variable.header().offset()).flatMap(declared -> uses.keyOf((Declarator) declared))
                : uses.of(named).map(Use::key);
        Range range = OpenScript.nameOf(named);
        return Optional.of(new Target(
                range,
                script.text().substring(range.offset(), range.end()),
                symbol,
                key,
                script.snapshot(),
                Optional.of(script)));
    }

    private static Optional<Target> of(Use use, Snapshot snapshot, Optional<OpenScript> script) {
        return use.key().resolve(snapshot.program()).stream()
                .findFirst()
                .map(symbol ->
                        new Target(rangeOf(use), symbol.name(), symbol, Optional.of(use.key()), snapshot, script));
    }

    private static Range rangeOf(Use use) {
        return new Range(
                use.place().offset(), use.place().offset() + use.place().length());
    }

    /** Whether it is a local or a parameter, named within its function. */
    public boolean isLocal() {
        return symbol instanceof VariableSymbol variable && variable.isLocal();
    }

    public boolean isNamedArgument() {
        return !isLocal()
                && key.filter(known -> known.sort() == SymbolKey.Sort.PARAMETER).isPresent();
    }

    /** Where it is declared; nowhere for what is built in. */
    public Optional<Place> declaration() {
        if (isLocal()) {
            int offset = symbol.header().offset();
            return script.map(holder -> holder.placeOf(new Range(offset, offset + name.length())));
        }
        Optional<Place> place = snapshot.placeOf(symbol);
        return isNamedArgument() ? place.flatMap(this::parameterOf) : place;
    }

    private Optional<Place> parameterOf(Place function) {
        OpenScript declaring = snapshot.script(function.location());
        return declaring.around(function.offset(), Function.class).stream()
                .flatMap(declaration -> declaration.getParameters().stream())
                .filter(parameter -> parameter.getName().equals(name))
                .findFirst()
                .map(parameter -> declaring.placeOf(OpenScript.nameOf(parameter)));
    }
}
