package dev.bellows.script.runtime;

import dev.bellows.api.Plugin;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.core.io.Progress;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.index.IndexCache;
import dev.bellows.script.runtime.launch.Goal;
import dev.bellows.script.runtime.launch.PlainReport;
import dev.bellows.script.runtime.launch.RunOptions;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.library.StandardNatives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Scripts on disk, ready to run without game data. A line {@code --- PATH} in their text starts another file. */
public final class Bench {
    private static final Pattern HEADING = Pattern.compile("(?m)^--- (\\S+)\\n");

    private final Path root;
    private final Path folder;
    private ProjectOptions options;

    public Bench(Path root, Dialect dialect, String text) throws IOException {
        this.root = root.toRealPath();
        this.folder = this.root.resolve("scripts");
        this.options = ProjectOptions.ISOLATED.withDialect(dialect);
        String path = "main.c";
        int start = 0;
        for (Matcher heading = HEADING.matcher(text); heading.find(); start = heading.end()) {
            write(path, text.substring(start, heading.start()));
            path = heading.group(1);
        }
        write(path, text.substring(start));
    }

    private void write(String path, String text) throws IOException {
        boolean game = path.startsWith("game/");
        Path file = (game ? root : folder).resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        options = game ? options.withGame(root.resolve("game")) : options;
    }

    public Path main() {
        return folder.resolve("main.c");
    }

    public ScriptRun prepare(RunOptions how, NativeLibrary... libraries) throws IOException {
        ScriptChecker checker = new ScriptChecker(new IndexCache(root.resolve("cache")));
        Plugin added = new Plugin() {
            @Override
            public List<NativeLibrary> natives() {
                return List.of(libraries);
            }
        };
        Plugins plugins = new Plugins(List.of(
                new Contribution<>(new Origin("org.example", "1"), added),
                new Contribution<>(new Origin("dev.bellows.script.runtime", "1"), new StandardNatives())));
        return new ScriptRun(Project.open(folder, options), how, checker, plugins, Progress.NONE);
    }

    /** All that a run prints, with files named without their folders. */
    public List<String> lines(ScriptRun run, Goal goal) {
        List<String> lines = new ArrayList<>();
        Consumer<String> sink = line -> lines.add(
                line.replace(folder + folder.getFileSystem().getSeparator(), "").strip());
        new PlainReport(sink, sink).perform(run, goal);
        return lines;
    }

    public List<String> run(RunOptions how, NativeLibrary... libraries) throws IOException {
        return lines(prepare(how, libraries), new Goal.Entry("main"));
    }
}
