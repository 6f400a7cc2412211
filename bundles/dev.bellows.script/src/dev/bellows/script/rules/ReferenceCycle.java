package dev.bellows.script.rules;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.typing.TypedScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Classes that hold each other by strong references, so that linked objects are never freed. A class that holds its own kind, as a tree does, is no cycle. Each cycle is reported once, at one of its fields. */
final class ReferenceCycle implements Rule<Variable> {
    static final String ID = "reference-cycle";
    private static final int LONGEST = 4;

    @Override
    public Class<Variable> subject() {
        return Variable.class;
    }

    @Override
    public void check(Variable declaration, TypedScript script) {
        if (!(script.symbolOf(declaration) instanceof VariableSymbol field)) {
            return;
        }
        ClassLayer layer = field.layer();
        ClassSymbol held = heldBy(field);
        if (layer == null || held == null || held == layer.symbol() || isCollection(field)) {
            return;
        }
        List<VariableSymbol> path = new ArrayList<>(List.of(field));
        if (leadsBack(held, layer.symbol(), path, new HashSet<>()) && isBlamed(field, path)) {
            String cycle = path.stream().map(Symbol::qualifiedName).collect(Collectors.joining(" -> "));
            String message =
                    "these strong references form a cycle, so objects that are linked by them are never freed: " + cycle
                            + "; remove 'ref' from the one that points back";
            script.findings().warning(declaration, ID, message);
        }
    }

    private static boolean leadsBack(
            ClassSymbol from, ClassSymbol goal, List<VariableSymbol> path, Set<ClassSymbol> seen) {
        if (from == goal) {
            return true;
        }
        if (path.size() >= LONGEST || !seen.add(from)) {
            return false;
        }
        for (ClassLayer layer : from.layers()) {
            for (VariableSymbol field : layer.fields()) {
                ClassSymbol held = heldBy(field);
                path.add(field);
                if (held != null && leadsBack(held, goal, path, seen)) {
                    return true;
                }
                path.removeLast();
            }
        }
        return false;
    }

    /** Of the single references in checked code, the one declared last is taken for the one that points back. */
    private static boolean isBlamed(VariableSymbol field, List<VariableSymbol> cycle) {
        Comparator<VariableSymbol> order = Comparator.comparing(
                        (VariableSymbol other) -> other.unit().path())
                .thenComparingInt(other -> other.header().offset());
        return cycle.stream()
                .filter(other -> other.unit().origin() == field.unit().origin() && !isCollection(other))
                .allMatch(other -> order.compare(other, field) <= 0);
    }

    /** The class of the objects that a field keeps alive, itself or as the elements of a container. */
    private static @Nullable ClassSymbol heldBy(VariableSymbol field) {
        if (!field.header().modifiers().isStrong() || !field.needsObject()) {
            return null;
        }
        Type type = field.type() instanceof Type.StaticArray array ? array.element() : field.type();
        while (type instanceof ClassType held
                && held.symbol().isContainer()
                && !held.arguments().isEmpty()) {
            int element = held.arguments().size() - 1;
            type = held.isStrong(element) ? held.argument(element) : Type.Special.UNKNOWN;
        }
        return type instanceof ClassType held ? held.symbol() : null;
    }

    private static boolean isCollection(VariableSymbol field) {
        return !(field.type() instanceof ClassType type) || type.symbol().isContainer();
    }
}
