package dev.bellows.script.ide.navigation;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.model.Glyph;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.model.ScriptUses;
import dev.bellows.script.ide.model.Snapshot;
import dev.bellows.script.ide.model.SymbolKey;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.model.Use;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Who calls a function, and what it calls. Handing a function to another, as to {@code CallLater}, counts as a call. */
public final class CallHierarchy {
    /** The function at the other end, and where the calls stand. */
    public record Calls(Listed function, List<Place> sites) {}

    private CallHierarchy() {}

    /** The function, field or class that is named at an offset, or else the function around it. */
    public static Optional<Listed> at(OpenFile file, int offset) {
        Optional<Listed> named = Target.at(file, offset)
                .filter(target -> !target.isLocal())
                .map(target -> Listed.of(target.symbol(), target.snapshot()));
        if (named.isPresent() || !file.isScript()) {
            return named;
        }
        OpenScript script = file.scriptAt(offset);
        return script.around(offset, Function.class)
                .flatMap(script::symbolOf)
                .map(symbol -> Listed.of(symbol, script.snapshot()));
    }

    /** For a class, those that create it; for a field, those that use it. */
    public static List<Calls> callers(OpenFile file, SymbolKey key, Progress progress) {
        Snapshot snapshot = file.snapshot();
        Map<Map.Entry<SymbolKey, Path>, List<Place>> sites = new LinkedHashMap<>();
        for (Use use : file.uses(key.name(), other -> key.isRelatedTo(other, snapshot.program()), progress)) {
            if (use.role() == Use.Role.CALL
                    || use.role() != Use.Role.DECLARATION && key.sort() != SymbolKey.Sort.TYPE) {
                sites.computeIfAbsent(Map.entry(use.within(), use.place().location()), _ -> new ArrayList<>())
                        .add(use.place());
            }
        }
        List<Calls> callers = new ArrayList<>();
        sites.forEach((holder, places) ->
                callers.add(new Calls(listed(holder.getKey(), places.getFirst(), snapshot), places)));
        return callers;
    }

    /** The layer of a caller is the one in the file of its call. One in an inactive branch is known by its call alone. */
    private static Listed listed(SymbolKey key, Place site, Snapshot snapshot) {
        return key.resolve(snapshot.program()).stream()
                .filter(symbol -> snapshot.locationOf(symbol.unit()).equals(Optional.of(site.location())))
                .findFirst()
                .map(symbol -> Listed.of(symbol, snapshot))
                .orElseGet(() -> new Listed(
                        key.label(),
                        "",
                        site.location().getFileName().toString(),
                        Glyph.METHOD,
                        key,
                        () -> Optional.of(site)));
    }

    /** The calls in the function whose name stands at a place. */
    public static List<Calls> callees(OpenFile file, Place declaration) {
        OpenScript script = file.sibling(declaration.location()).scriptAt(declaration.offset());
        Map<Symbol, List<Place>> sites = new LinkedHashMap<>();
        script.around(declaration.offset(), Function.class)
                .map(Function::getBody)
                .ifPresent(body -> script.nodes().stream()
                        .filter(node -> node instanceof Named
                                && body.getOffset() < node.getOffset()
                                && node.getOffset() < body.getEnd())
                        .map(Named.class::cast)
                        .sorted(Comparator.comparingInt(Named::getNameOffset))
                        .forEach(named -> {
                            Symbol symbol = script.typed().symbolOf(named);
                            if (symbol instanceof ClassSymbol
                                    && script.typed().overloadOf((Node) named.eContainer()) instanceof Overload made
                                    && made.symbol().isConstructor()
                                    && ScriptUses.roleOf(named) == Use.Role.CALL) {
                                symbol = made.symbol();
                            }
                            if (symbol instanceof FunctionSymbol) {
                                sites.computeIfAbsent(symbol, _ -> new ArrayList<>())
                                        .add(script.placeOf(OpenScript.nameOf(named)));
                            }
                        }));
        return sites.entrySet().stream()
                .map(callee -> new Calls(Listed.of(callee.getKey(), script.snapshot()), callee.getValue()))
                .toList();
    }
}
