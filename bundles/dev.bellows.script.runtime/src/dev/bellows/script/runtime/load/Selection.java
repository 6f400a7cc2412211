package dev.bellows.script.runtime.load;

import dev.bellows.resource.project.Project;
import dev.bellows.script.check.ProgramScript;
import dev.bellows.script.index.ClassInfo;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.index.Header;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.Modifier;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which of a project's scripts take part in a run. */
final class Selection {
    private Selection() {}

    static boolean isOwn(Project project, ProgramScript script) {
        return project.checkedMods().contains(script.mod())
                && project.isChecked(script.file().location());
    }

    /** Leaves out the editor's modules, and the game's files that a library shadows or that only reuse a class's name. */
    static List<ProgramScript> of(Project project, List<ProgramScript> all, List<Unit> shadows) {
        Set<String> shadowed = shadows.stream().flatMap(Selection::classNames).collect(Collectors.toSet());
        boolean editor = project.defines().contains("WORKBENCH");
        Set<Unit> namesakes = namesakesIn(all);
        return all.stream()
                .filter(script -> !namesakes.contains(script.unit()))
                .filter(script -> editor || !script.unit().module().name().startsWith("workbench"))
                .filter(script ->
                        !script.mod().isGame() || classNames(script.unit()).noneMatch(shadowed::contains))
                .toList();
    }

    /**
     * A later module of a game can give a taken name to quite another class, as DayZ does with its attribute {@code Test}.
     * A run has one class of each name, so such a file would make both unusable.
     */
    private static Set<Unit> namesakesIn(List<ProgramScript> all) {
        Map<String, ClassInfo> first = new HashMap<>();
        Set<Unit> namesakes = Collections.newSetFromMap(new IdentityHashMap<>());
        for (ProgramScript script : all) {
            if (script.mod().isGame()) {
                FileSymbols symbols = script.unit().symbols();
                int reused = symbols.classes().stream()
                        .filter(type -> !type.header().has(Modifier.MODDED))
                        .filter(type -> first.putIfAbsent(type.header().name(), type) instanceof ClassInfo earlier
                                && !Objects.equals(earlier.base(), type.base()))
                        .toList()
                        .size();
                if (reused > 0
                        && reused == symbols.classes().size()
                        && symbols.functions().isEmpty()
                        && symbols.variables().isEmpty()) {
                    namesakes.add(script.unit());
                }
            }
        }
        return namesakes;
    }

    private static Stream<String> classNames(Unit unit) {
        return unit.symbols().classes().stream()
                .map(ClassInfo::header)
                .filter(header -> !header.has(Modifier.MODDED))
                .map(Header::name);
    }
}
