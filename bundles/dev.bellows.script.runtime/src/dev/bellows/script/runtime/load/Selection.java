package dev.bellows.script.runtime.load;

import dev.bellows.resource.project.Project;
import dev.bellows.script.check.ProgramScript;
import dev.bellows.script.index.ClassInfo;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.index.FunctionInfo;
import dev.bellows.script.index.Header;
import dev.bellows.script.index.VariableInfo;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which of a project's scripts take part in a run. */
final class Selection {
    private Selection() {}

    static boolean isOwn(Project project, ProgramScript script) {
        return project.checkedMods().contains(script.mod())
                && project.isChecked(script.file().location());
    }

    /**
     * Leaves out the editor's modules, the game's files that a library shadows, and those loose neighbours of the
     * user's files that are programs of their own.
     */
    static List<ProgramScript> of(Project project, List<ProgramScript> all, List<Unit> shadows) {
        Set<String> shadowed = new HashSet<>();
        shadows.forEach(unit -> classNames(unit).forEach(shadowed::add));
        Set<String> taken = new HashSet<>(Set.of("main"));
        for (ProgramScript script : all) {
            if (script.mod().isLoose() && isOwn(project, script)) {
                names(script.unit()).forEach(taken::add);
            }
        }
        boolean editor = project.defines().contains("WORKBENCH");
        List<ProgramScript> chosen = new ArrayList<>();
        for (ProgramScript script : all) {
            Unit unit = script.unit();
            boolean unwanted;
            if (unit.module().name().startsWith("workbench") && !editor) {
                unwanted = true;
            } else if (script.mod().isGame()) {
                unwanted = !shadowed.isEmpty() && classNames(unit).anyMatch(shadowed::contains);
            } else {
                unwanted = script.mod().isLoose()
                        && !isOwn(project, script)
                        && names(unit).anyMatch(taken::contains);
            }
            if (!unwanted) {
                chosen.add(script);
            }
        }
        return chosen;
    }

    private static Stream<String> classNames(Unit unit) {
        return unit.symbols().classes().stream()
                .map(ClassInfo::header)
                .filter(header -> !header.has(Modifier.MODDED))
                .map(Header::name);
    }

    private static Stream<String> names(Unit unit) {
        FileSymbols symbols = unit.symbols();
        Stream<Header> others = Stream.concat(
                symbols.functions().stream().map(FunctionInfo::header),
                symbols.variables().stream().map(VariableInfo::header));
        return Stream.concat(classNames(unit), others.map(Header::name));
    }
}
