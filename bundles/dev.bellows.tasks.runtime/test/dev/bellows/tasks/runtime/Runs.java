package dev.bellows.tasks.runtime;

import dev.bellows.api.Plugin;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.core.io.Progress;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.runtime.launch.CannotStartException;
import dev.bellows.script.runtime.launch.Ending;
import dev.bellows.script.runtime.launch.RunOptions;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.machine.Output;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.natives.MachineLibrary;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs scripts in a copy of the example mod. */
record Runs(Path mod) {
    static Runs in(Path folder) throws IOException {
        return new Runs(TestFiles.copy(TestFiles.outpost(), folder));
    }

    void write(String path, String text) throws IOException {
        Files.writeString(mod.resolve(path), text);
    }

    /** With the game's scripts if the property {@code bellows.game} names their folder. */
    ScriptRun prepare(MachineLibrary... libraries) throws ProjectException {
        String game = System.getProperty("bellows.game", "");
        Project project = Project.open(
                mod, game.isEmpty() ? ProjectOptions.ISOLATED : ProjectOptions.ISOLATED.withGame(Path.of(game)));
        Plugin added = new Plugin() {
            @Override
            public List<NativeLibrary> natives() {
                return List.of(libraries);
            }
        };
        List<Contribution<Plugin>> plugins = new ArrayList<>(Plugins.installed().plugins());
        plugins.add(new Contribution<>(new Origin("dev.bellows.tasks.runtime", "1"), added));
        return new ScriptRun(project, RunOptions.STANDARD, new ScriptChecker(), new Plugins(plugins), Progress.NONE);
    }

    /** What a function prints, followed by its faults and leaks. */
    static List<String> run(ScriptRun run, String entry) {
        List<String> lines = new ArrayList<>();
        try {
            Ending ending = run.run(entry, new Output() {
                @Override
                public void print(String line) {
                    lines.add(line);
                }

                @Override
                public void warn(ScriptError fault) {
                    lines.add("fault: " + fault.getMessage());
                }
            });
            ending.error().ifPresent(error -> lines.add("error: " + error.getMessage()));
            ending.leaks().forEach(leak -> lines.add("leak: " + leak));
        } catch (CannotStartException refusal) {
            lines.add("cannot start: " + refusal.getMessage() + refusal.errors());
        }
        return lines;
    }
}
