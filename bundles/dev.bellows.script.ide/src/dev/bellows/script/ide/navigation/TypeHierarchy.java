package dev.bellows.script.ide.navigation;

import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.model.Snapshot;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.symbols.AliasSymbol;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.ClassDeclaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One layer of a class in the chain of inheritance. Each {@code modded} layer stands on the one that was loaded before
 * it, and subclasses stand on the last.
 */
public record TypeHierarchy(ClassLayer layer, Snapshot snapshot) {
    /** The class that is named at an offset, or the class of the member or variable there, or else the one around it. */
    public static Optional<TypeHierarchy> at(OpenFile file, int offset) {
        Optional<TypeHierarchy> named = Target.at(file, offset).flatMap(target -> {
            Symbol symbol = target.symbol();
            Type type = switch (symbol) {
                case ClassSymbol own -> own.type();
                case AliasSymbol alias -> alias.target();
                case VariableSymbol variable -> variable.type();
                case FunctionSymbol _ ->
                    symbol.layer() instanceof ClassLayer holder
                            ? holder.symbol().type()
                            : Type.Special.UNKNOWN;
            };
            return type instanceof ClassType known
                    ? of(target.snapshot(), known.symbol().name(), 0)
                    : Optional.empty();
        });
        if (named.isPresent() || !file.isScript()) {
            return named;
        }
        OpenScript script = file.scriptAt(offset);
        return script.around(offset, ClassDeclaration.class).flatMap(type -> of(script.snapshot(), type.getName(), 0));
    }

    /** @param index of the layer, from 0 for the original */
    public static Optional<TypeHierarchy> of(Snapshot snapshot, String name, int index) {
        return Optional.<ClassSymbol>ofNullable(snapshot.program().types().classNamed(name))
                .map(TypeHierarchy::layersOf)
                .filter(layers -> index >= 0 && index < layers.size())
                .map(layers -> new TypeHierarchy(layers.get(index), snapshot));
    }

    /** Our own additions to the engine's classes are no layer of anybody's. */
    private static List<ClassLayer> layersOf(ClassSymbol type) {
        return type.layers().stream()
                .filter(layer ->
                        layer == type.layers().getFirst() || !layer.unit().isBuiltIn())
                .toList();
    }

    public int index() {
        return layersOf(layer.symbol()).indexOf(layer);
    }

    /** The layer of this class that loads last. */
    public TypeHierarchy lastLayer() {
        return new TypeHierarchy(layersOf(layer.symbol()).getLast(), snapshot);
    }

    public Listed listed() {
        return Listed.of(layer, snapshot);
    }

    /** The layer before this one, or the last one of the base. */
    public Optional<TypeHierarchy> above() {
        if (index() > 0) {
            return of(snapshot, layer.symbol().name(), index() - 1);
        }
        return Optional.<ClassSymbol>ofNullable(layer.symbol().baseSymbol())
                .map(base -> new TypeHierarchy(layersOf(base).getLast(), snapshot));
    }

    /** The next layer or, from the last, the subclasses by name. */
    public List<TypeHierarchy> below() {
        return of(snapshot, layer.symbol().name(), index() + 1)
                .map(List::of)
                .orElseGet(() -> snapshot.program().types().classes().stream()
                        .filter(type -> type.baseSymbol() == layer.symbol())
                        .sorted(Comparator.comparing(ClassSymbol::name))
                        .map(type -> new TypeHierarchy(type.layers().getFirst(), snapshot))
                        .toList());
    }

    /** From the topmost base down to this layer. */
    public List<TypeHierarchy> path() {
        List<TypeHierarchy> path =
                new ArrayList<>(above().map(TypeHierarchy::path).orElse(List.of()));
        path.add(this);
        return path;
    }
}
