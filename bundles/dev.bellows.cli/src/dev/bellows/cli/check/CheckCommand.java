package dev.bellows.cli.check;

import dev.bellows.checks.GameUpdate;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.resource.check.CheckResult;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.script.syntax.ScriptParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bellows check}. */
@Command(name = "check", description = "Checks scripts, audio graphs and resources, with no game running.")
public final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "A file, a mod, a folder of several mods, or a game's own scripts folder.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--syntax-only", description = "Reports only what is malformed; needs no game.")
    boolean syntaxOnly;

    @Option(names = "--format", paramLabel = "text|json|sarif|github", description = "The form of the output.")
    ReportFormat format = ReportFormat.TEXT;

    @Option(
            names = "--since",
            paramLabel = "OLD_GAME",
            description = "Lists only what the update from this version of the game broke or made obsolete.")
    @Nullable
    Path since;

    @Mixin
    ProjectMixin project = new ProjectMixin();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        CheckResult result = check();
        format.write(result, terminal);
        return result.hasErrors() ? ExitStatus.FAULTS : ExitStatus.FINE;
    }

    private CheckResult check() throws ProjectException {
        Path oldGame = since;
        if (oldGame != null && syntaxOnly) {
            throw new CannotRunException(
                    "--since compares two games, and --syntax-only looks at none; give one of them");
        }
        ScriptParser.prepare();
        Project opened = Project.open(paths, project.options());
        if (oldGame != null) {
            return update(opened, oldGame).check(terminal.progress());
        }
        ProjectCheck check = new ProjectCheck(opened);
        return syntaxOnly ? check.checkSyntax(terminal.progress()) : check.check(terminal.progress());
    }

    private static GameUpdate update(Project current, Path oldGame) throws ProjectException {
        if (current.game().filter(current.checkedMods()::contains).isPresent()) {
            throw new CannotRunException("--since needs a mod to check, not the game's own scripts");
        }
        Project old = current.against(oldGame, "--since ");
        requireScripts(old, "--since");
        requireScripts(current, "--game");
        return new GameUpdate(old, current);
    }

    private static void requireScripts(Project project, String option) {
        if (!project.hasGameScripts()) {
            String cause = project.problems().stream()
                    .filter(problem -> project.modOf(problem.file()).equals(project.game()))
                    .map(problem -> " (" + problem.file() + ": " + problem.message() + ")")
                    .findFirst()
                    .orElse("");
            throw new CannotRunException(
                    "--since needs the scripts of both versions of the game; give their folder with " + option + cause);
        }
    }
}
