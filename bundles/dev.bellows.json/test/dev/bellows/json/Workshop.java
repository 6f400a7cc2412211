package dev.bellows.json;

import dev.bellows.core.io.Progress;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.check.Binding;
import dev.bellows.json.classes.ScriptClasses;
import dev.bellows.json.classes.Target;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.index.IndexCache;
import dev.bellows.script.runtime.launch.Ending;
import dev.bellows.script.runtime.launch.RunOptions;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.machine.Output;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.typing.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** A mod in a temporary folder, with a small game of our own beside it. */
public final class Workshop {
    private static final String GAME = """
            class JsonApiStruct : Managed
            {
                proto void RegV(string name);
                proto void UnregV(string name);
                proto void RegAll();
                proto void Pack();
                proto void StoreInteger(string name, int value);
                proto void ExpandFromRAW(string data);
                proto string AsString();
                proto bool PackToFile(string path);
                proto bool SaveToFile(string path);
                proto bool LoadFromFile(string path);
                event void OnPack();
                event void OnSuccess(int code);
            }
            class NonSerialized {}
            class LoadContext { proto bool ReadValue(string name, out void value); }
            class JsonLoadContext : LoadContext {}
            class Color { proto int PackToInt(); }
            class GameRecord : JsonApiStruct { int id; }
            """;

    private final Path folder;
    private ProjectOptions options = ProjectOptions.ISOLATED;

    public Workshop(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectories(mod());
    }

    /** A test for each part of a resource that starts with {@code // Case:}. */
    public static Stream<DynamicTest> cases(Class<?> neighbour, String resource, ThrowingConsumer<String> test) {
        String cases = LibraryScript.textOf(neighbour, resource).replace("\r", "");
        return DynamicTest.stream(
                Stream.of(cases.split("(?m)^(?=// Case: )")),
                text -> text.lines().findFirst().orElseThrow(),
                test);
    }

    public Workshop withGame() throws IOException {
        Path scripts = folder.resolve("game/scripts");
        Files.createDirectories(scripts.resolve("Core"));
        Files.createDirectories(scripts.resolve("Game"));
        Files.writeString(scripts.resolve("Core/Core.c"), "proto void Print(void value);");
        Files.writeString(scripts.resolve("Game/Json.c"), GAME);
        options = options.withGame(folder.resolve("game"));
        return this;
    }

    public Workshop in(Dialect dialect) {
        options = options.withDialect(dialect);
        return this;
    }

    public Path mod() {
        return folder.resolve("mod");
    }

    public Path write(String path, String text) throws IOException {
        Path file = mod().resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    public Project project() throws ProjectException {
        return Project.open(mod(), options);
    }

    public ScriptChecker scripts() {
        return new ScriptChecker(new IndexCache(folder.resolve("cache")));
    }

    public ScriptClasses classes() throws ProjectException {
        return new ScriptClasses(scripts().latest(project(), Progress.NONE).getFirst());
    }

    /** The type of a name among the classes of a script. */
    public Target target(String script, String binding) throws Exception {
        write("Classes.c", script);
        return Binding.parse(binding).target(classes());
    }

    /** What {@code main} of a script prints, followed by what stopped it and by its leaks. */
    public List<String> run(String script) throws Exception {
        write("Main.c", script);
        List<String> lines = new ArrayList<>();
        Ending ending = new ScriptRun(project(), RunOptions.STANDARD, scripts(), Plugins.installed(), Progress.NONE)
                .run("main", new Output() {
                    @Override
                    public void print(String line) {
                        lines.add(line);
                    }

                    @Override
                    public void warn(ScriptError fault) {
                        lines.add("warning: " + fault.getMessage());
                    }
                });
        ending.error().ifPresent(error -> lines.add("error: " + error.getMessage()));
        ending.leaks().forEach(leak -> lines.add("leak: " + leak));
        return lines;
    }

    /** What the scripts' rules find in a script, with their fixes. */
    public List<Finding> findings(String script) throws IOException {
        Path file = write("Script.c", script);
        Project project = project();
        return scripts()
                .analyse(project, project.file(file), SourceText.of(script))
                .orElseThrow()
                .findings()
                .all();
    }
}
