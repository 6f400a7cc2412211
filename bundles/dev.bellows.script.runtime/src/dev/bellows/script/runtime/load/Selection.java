package dev.bellows.script.runtime.load;

import dev.bellows.resource.project.Project;
import dev.bellows.script.check.ProgramScript;
import dev.bellows.script.index.ClassInfo;
import dev.bellows.script.index.Header;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.Modifier;
import java.util.List;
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

    /** Leaves out the editor's modules, and the game's files that a library shadows. */
    static List<ProgramScript> of(Project project, List<ProgramScript> all, List<Unit> shadows) {
        Set<String> shadowed = shadows.stream().flatMap(Selection::classNames).collect(Collectors.toSet());
        boolean editor = project.defines().contains("WORKBENCH");
        return all.stream()
                .filter(script -> editor || !script.unit().module().name().startsWith("workbench"))
                .filter(script ->
                        !script.mod().isGame() || classNames(script.unit()).noneMatch(shadowed::contains))
                .toList();
    }

    private static Stream<String> classNames(Unit unit) {
        return unit.symbols().classes().stream()
                .map(ClassInfo::header)
                .filter(header -> !header.has(Modifier.MODDED))
                .map(Header::name);
    }
}
