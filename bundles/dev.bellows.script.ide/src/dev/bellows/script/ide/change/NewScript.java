package dev.bellows.script.ide.change;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ScriptFolders;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import java.nio.file.Path;
import java.util.Optional;

/** The first text of a class. */
public final class NewScript {
    private NewScript() {}

    /** What is wrong with the name and the base of a new class, or with the class to mod. */
    public static Optional<String> objection(Program program, String name, String base, boolean modded) {
        Optional<String> spelling =
                Clashes.spelling(name).or(() -> base.isEmpty() || modded ? Optional.empty() : Clashes.spelling(base));
        if (spelling.isEmpty() && !modded && program.types().symbol(name) instanceof Symbol taken) {
            return Optional.of(Clashes.taken(taken));
        }
        return spelling;
    }

    /** A folder itself if it is one of a script module, or else that of its mod for the module that most scripts go into. */
    public static Path folderNear(Project project, Path folder) {
        Mod mod = project.modOf(folder).orElse(project.checkedMods().getFirst());
        boolean inModule = mod.isLoose()
                || project.scriptModules().stream()
                        .anyMatch(module -> ScriptFolders.of(mod, module.name())
                                .filter(folder::startsWith)
                                .isPresent());
        return inModule
                ? folder
                : ScriptFolders.of(mod, mod.dialect() == Dialect.DAYZ ? "world" : "game")
                        .orElse(folder);
    }

    /** An entity or a component of Reforger gets the companion class that the engine looks for. */
    public static String text(Program program, String name, String base, boolean modded) {
        if (modded) {
            return "modded class " + name + "\n{\n}\n";
        }
        String own = "class " + name + (base.isEmpty() ? "" : " : " + base) + "\n{\n}\n";
        boolean paired = program.types().classNamed(base) == null
                ? base.endsWith("Component") || base.endsWith("Entity")
                : program.types().classNamed(base + "Class") != null;
        return paired && !program.isDayZ() ? "class " + name + "Class : " + base + "Class\n{\n}\n\n" + own : own;
    }
}
