package dev.bellows.script.ide.navigation;

import dev.bellows.script.ide.model.Snapshot;
import dev.bellows.script.ide.text.NamePattern;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.Declared;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Finds declarations by name: the best matches first, and of those the user's own. */
public final class SymbolSearch {
    private record Match(int rank, String name, Unit unit, Supplier<Listed> listed) {}

    private static final Comparator<Match> ORDER = Comparator.comparingInt(Match::rank)
            .thenComparing(match -> match.unit().origin(), Comparator.reverseOrder())
            .thenComparingInt(match -> match.name().length())
            .thenComparing(Match::name);

    private SymbolSearch() {}

    /** Classes with each of their layers, enums and typedefs. */
    public static List<Listed> types(Snapshot snapshot, String typed, int most) {
        return find(snapshot, typed, false, most);
    }

    /** Members and globals too. {@code Gate.Op} finds the members of the classes that match before the dot. */
    public static List<Listed> symbols(Snapshot snapshot, String typed, int most) {
        return find(snapshot, typed, true, most);
    }

    private static List<Listed> find(Snapshot snapshot, String typed, boolean withMembers, int most) {
        int dot = typed.indexOf('.');
        NamePattern owner = new NamePattern(typed.substring(0, Math.max(0, dot)).strip());
        NamePattern pattern = new NamePattern(typed.substring(dot + 1).strip());
        List<Match> matches = new ArrayList<>();
        Consumer<Symbol> consider = symbol -> {
            int rank = pattern.rank(symbol.name());
            if (rank != NamePattern.NO_MATCH) {
                matches.add(new Match(rank, symbol.name(), symbol.unit(), () -> Listed.of(symbol, snapshot)));
            }
        };
        Program program = snapshot.program();
        for (Unit unit :
                program.units().stream().filter(unit -> !unit.isBuiltIn()).toList()) {
            Declared declared = program.declaredIn(unit);
            for (ClassLayer layer : declared.classes()) {
                String name = layer.symbol().name();
                if (dot < 0 && pattern.rank(name) != NamePattern.NO_MATCH) {
                    matches.add(new Match(pattern.rank(name), name, unit, () -> Listed.of(layer, snapshot)));
                }
                if (withMembers && owner.rank(name) != NamePattern.NO_MATCH) {
                    layer.fields().forEach(consider);
                    layer.methods().forEach(consider);
                }
            }
            if (dot < 0) {
                declared.typedefs().forEach(consider);
            }
            if (dot < 0 && withMembers) {
                declared.functions().forEach(consider);
                declared.variables().forEach(consider);
            }
        }
        return matches.stream()
                .sorted(ORDER)
                .limit(most)
                .map(match -> match.listed().get())
                .toList();
    }
}
