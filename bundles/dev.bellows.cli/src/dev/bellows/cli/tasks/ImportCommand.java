package dev.bellows.cli.tasks;

import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.io.FileFailure;
import dev.bellows.model.tasks.Task;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.plan.PlanDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bellows tasks import}. */
@Command(name = "import", description = "Copies the tasks of prefabs and layers into a plan, which is made if need be.")
public final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A prefab, a layer or a plan, or a folder of them.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PLAN",
            description = "The .tasks file to add them to.")
    Path output = Path.of("");

    @Mixin
    ProjectMixin surroundings = new ProjectMixin();

    public ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!ResourceFile.onDisk(output).extension().equals(PlanDocument.EXTENSION)) {
            throw new CannotRunException("the name of a plan ends in .tasks, and " + output + " does not");
        }
        TaskFiles files = new TaskFiles(terminal);
        List<Task> tasks = files.read(paths, surroundings).stream()
                .flatMap(read -> read.document().copies().stream())
                .toList();
        Optional<PlanDocument> target =
                Files.exists(output) ? files.readPlan(output) : Optional.of(PlanDocument.parse(""));
        if (target.isEmpty() || files.status() != ExitStatus.FINE) {
            return ExitStatus.FAULTS;
        }
        if (tasks.isEmpty()) {
            throw new CannotRunException("there are no tasks to import");
        }
        TaskTree.makeIdsUnique(tasks, target.get().plan());
        try {
            target.get()
                    .source()
                    .withText(target.get().add(tasks, Optional.empty()))
                    .save(output);
        } catch (IOException failure) {
            throw new CannotRunException("cannot write " + output + ": " + FileFailure.describe(failure));
        }
        int count = TaskTree.all(tasks).size();
        terminal.out().println("added " + count + (count == 1 ? " task to " : " tasks to ") + output);
        return ExitStatus.FINE;
    }
}
