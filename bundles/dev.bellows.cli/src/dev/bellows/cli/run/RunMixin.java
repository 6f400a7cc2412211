package dev.bellows.cli.run;

import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.script.runtime.launch.RunOptions;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.syntax.ScriptParser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that {@code run} and {@code test} share. */
final class RunMixin {
    @Parameters(paramLabel = "PATH", description = "A script file, a mod, or a folder of several mods.")
    Path path = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random numbers. Default: 0.")
    int seed;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long a program, or one step of a test, may run; 0 for no limit. Default: "
                    + RunOptions.DEFAULT_SECONDS + ".")
    double timeout = RunOptions.DEFAULT_SECONDS;

    @Option(
            names = "--scratch",
            paramLabel = "DIR",
            description = "The only folder that scripts can read and write. Otherwise a temporary one.")
    @Nullable
    Path scratch;

    @Mixin
    ProjectMixin project = new ProjectMixin();

    ScriptRun prepare(Terminal terminal) throws IOException {
        if (!(timeout >= 0)) {
            throw new CannotRunException("--timeout must be 0 or more seconds, not " + timeout);
        }
        ScriptParser.prepare();
        Duration limit = Duration.ofMillis((long) Math.ceil(Math.min(timeout, Integer.MAX_VALUE) * 1000));
        return new ScriptRun(
                project.open(path), new RunOptions(seed, limit, Optional.ofNullable(scratch)), terminal.progress());
    }
}
