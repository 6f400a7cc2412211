package dev.bellows.cli.tasks;

import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.TaskSystem;
import dev.bellows.tasks.words.Word;
import dev.bellows.tasks.world.TaskKind;
import dev.bellows.tasks.world.WorldDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code bellows tasks list}. */
@Command(name = "list", description = "Prints one task a line, as it is when the mission starts.")
public final class ListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A plan, a prefab or a layer, or a folder of them.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    ProjectMixin surroundings = new ProjectMixin();

    public ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        TaskFiles files = new TaskFiles(terminal);
        for (TaskFiles.Read read : files.read(paths, surroundings)) {
            TaskDocument document = read.document();
            for (LiveTask task : TaskSystem.start(document.plan()).tasks()) {
                int line = document.source()
                        .position(document.placeOf(task.origin()).offset())
                        .line();
                terminal.out()
                        .println(DiagnosticPrinter.shown(read.file()) + ":" + line + ": " + describe(task, document));
            }
        }
        return files.status();
    }

    private static String describe(LiveTask task, TaskDocument document) {
        Task origin = task.origin();
        StringJoiner line = new StringJoiner(" ");
        line.add(nameOf(task, document)).add(Word.quoted(task.display().name()));
        line.add("class="
                + Word.written(
                        origin.getClassName().isEmpty() ? TaskKind.of(origin).className() : origin.getClassName()));
        line.add("state=" + task.state()).add("ownership=" + task.ownership()).add("visibility=" + task.visibility());
        task.parent().ifPresent(parent -> line.add("parent=" + nameOf(parent, document)));
        if (document instanceof WorldDocument world && world.isFramework(origin)) {
            line.add("source=scenario-framework");
        }
        return line.toString();
    }

    /** A name that is not the task's id stands in parentheses. */
    private static String nameOf(LiveTask task, TaskDocument document) {
        if (!task.id().isEmpty()) {
            return Word.written(task.id());
        }
        String name = document.fallbackName(task.origin());
        return "(" + (name.isEmpty() ? "unnamed" : Word.written(name)) + ")";
    }
}
