package dev.bellows.json.generate;

import dev.bellows.json.classes.Lineage;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ScriptFolders;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;

/**
 * The types that generated names have to keep clear of.
 *
 * @param rank that of the module that the classes go into
 */
public record Namespace(Program program, int rank) {
    /** For classes that may go into any module. */
    public static Namespace whole(Program program) {
        return new Namespace(program, Unit.Module.GUESSED);
    }

    /** Empty when no script is in a module of that name. */
    public static Optional<Namespace> of(Program program, String module) {
        return program.units().stream()
                .map(Unit::module)
                .filter(candidate -> candidate.name().equalsIgnoreCase(module))
                .findFirst()
                .map(found -> new Namespace(program, found.rank()));
    }

    /** That of the module whose folder holds a new script. */
    public static Namespace at(Project project, Path folder, Program program) {
        return project.modOf(folder).stream()
                .flatMap(mod -> project.scriptModules().stream()
                        .filter(module -> ScriptFolders.of(mod, module.name())
                                .filter(folder::startsWith)
                                .isPresent()))
                .flatMap(module -> of(program, module.name()).stream())
                .max(Comparator.comparingInt(Namespace::rank))
                .orElse(whole(program));
    }

    /** Whether a class of any module has the name. */
    public boolean isTaken(String name) {
        return program.types().symbol(name) != null || name.equals(Lineage.STRUCT);
    }

    /** Why a field cannot have the name: a type that its module sees has it. */
    Optional<String> clashOf(String field) {
        Symbol type = program.types().symbol(field);
        if (type == null || type.unit().module().rank() > rank) {
            return Optional.empty();
        }
        return Optional.of("is the name of a type"
                + (type.unit().isBuiltIn()
                        ? ""
                        : " in the module " + type.unit().module().name()));
    }
}
