package dev.bellows.script.ide.navigation;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.model.ResourceUses;
import dev.bellows.script.ide.model.ScriptUses;
import dev.bellows.script.ide.model.SymbolKey;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.model.Use;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Finds the uses of a symbol. Those of a method include the uses of what it overrides and of its overrides. */
public final class References {
    /** A place in one text where a symbol is named. */
    public record Occurrence(Range range, Use.Role role) {}

    private References() {}

    /** With the declarations, in the scripts of the mods, their dependencies and the game, and in the mods' resources. */
    public static List<Use> of(OpenFile file, Target target, Progress progress) {
        Program program = target.snapshot().program();
        return of(file, target, (key, other) -> key.isRelatedTo(other, program), progress);
    }

    /** @param counts whether the second key stands for the first, which is the target's */
    public static List<Use> of(
            OpenFile file, Target target, BiPredicate<SymbolKey, SymbolKey> counts, Progress progress) {
        List<Use> uses = new ArrayList<>();
        if (target.isLocal() || target.isNamedArgument()) {
            target.declaration()
                    .ifPresent(declared ->
                            uses.addAll(ofLocal(file.sibling(declared.location()), declared.offset(), target.name())));
        }
        target.key().ifPresent(key -> uses.addAll(find(file, key, other -> counts.test(key, other), progress)));
        return uses;
    }

    /** The same for a symbol that is no local. */
    public static List<Use> of(OpenFile file, SymbolKey key, Progress progress) {
        Program program = file.snapshot().program();
        return find(file, key, other -> key.isRelatedTo(other, program), progress);
    }

    private static List<Use> find(OpenFile file, SymbolKey key, Predicate<SymbolKey> wanted, Progress progress) {
        List<Use> uses = new ArrayList<>(file.uses(key.name(), wanted, progress));
        if (key.sort() == SymbolKey.Sort.TYPE
                || key.sort() == SymbolKey.Sort.VARIABLE && !key.owner().isEmpty()) {
            uses.addAll(ResourceUses.find(file, key.name(), wanted, progress));
        }
        return uses;
    }

    /** A local that is declared once in each of two branches, and used after both, is one variable. */
    private static Collection<Use> ofLocal(OpenFile file, int declaredAt, String name) {
        SymbolKey key = new SymbolKey(SymbolKey.Sort.VARIABLE, "", name, "", "local");
        List<OpenScript> branches = file.script().branchesWith(name);
        Map<Integer, Use> uses = new TreeMap<>();
        Set<Integer> declarations = new HashSet<>(Set.of(declaredAt));
        for (int found = -1; found < uses.size() + declarations.size(); ) {
            found = uses.size() + declarations.size();
            for (OpenScript branch : branches) {
                for (Node node : branch.nodes()) {
                    if (node instanceof Named named
                            && branch.typed().symbolOf(node) instanceof VariableSymbol local
                            && local.isLocal()
                            && (declarations.contains(local.header().offset())
                                    || uses.containsKey(named.getNameOffset()))) {
                        declarations.add(local.header().offset());
                        uses.put(
                                named.getNameOffset(),
                                new Use(key, branch.placeOf(OpenScript.nameOf(named)), ScriptUses.roleOf(node), key));
                    }
                }
            }
        }
        return uses.values();
    }

    /** Where the symbol at an offset is named in the active text of its own script. */
    public static List<Occurrence> inScript(OpenFile file, int offset) {
        List<Occurrence> occurrences = new ArrayList<>();
        Target.at(file, offset)
                .ifPresent(target -> target.script().ifPresent(script -> {
                    ScriptUses uses = new ScriptUses(script);
                    for (Node node : script.nodes()) {
                        if (node instanceof Named named && named.getName().endsWith(target.name())) {
                            boolean same = target.isLocal() && script.typed().symbolOf(node) == target.symbol()
                                    || uses.of(node)
                                            .filter(use -> target.key()
                                                    .filter(use.key()::isOfOneFamilyWith)
                                                    .isPresent())
                                            .isPresent();
                            if (same) {
                                occurrences.add(new Occurrence(OpenScript.nameOf(named), ScriptUses.roleOf(node)));
                            }
                        }
                    }
                }));
        occurrences.sort(
                Comparator.comparingInt(occurrence -> occurrence.range().offset()));
        return occurrences;
    }
}
