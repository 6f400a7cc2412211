package dev.bellows.cli.tasks;

import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.rules.TaskRules;
import dev.bellows.tasks.world.TaskLibrary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the files that a command is given, and prints what is wrong with them. */
public final class TaskFiles {
    private final Terminal terminal;
    private final DiagnosticPrinter printer;
    private boolean failed;

    public TaskFiles(Terminal terminal) {
        this.terminal = terminal;
        this.printer = new DiagnosticPrinter(terminal, terminal.out());
    }

    /** A plan, a prefab or a layer that was read without faults. */
    public record Read(Path file, TaskDocument document) {}

    /** A folder stands for every such file in it. Those that are broken are reported and left out. */
    public List<Read> read(List<Path> paths, ProjectMixin surroundings) {
        List<Read> all = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.isDirectory(path) && !TaskLibrary.reads(ResourceFile.onDisk(path))) {
                throw new CannotRunException(path + " is no .tasks, .et or .layer file");
            }
        }
        Project project = open(paths, surroundings);
        Map<Optional<Mod>, TaskLibrary> libraries = new HashMap<>();
        for (Path path : paths) {
            Path whole = path.toAbsolutePath().normalize();
            boolean folder = Files.isDirectory(path);
            List<ResourceFile> files = folder
                    ? project.checkedFiles().stream()
                            .filter(file ->
                                    TaskLibrary.reads(file) && file.location().startsWith(whole))
                            .sorted(Comparator.comparing(ResourceFile::location))
                            .toList()
                    : List.of(project.file(whole));
            for (ResourceFile file : files) {
                TaskLibrary library =
                        libraries.computeIfAbsent(project.modOf(file.location()), _ -> TaskLibrary.of(project, file));
                read(file, library, folder).ifPresent(all::add);
            }
        }
        return all;
    }

    private Optional<Read> read(ResourceFile file, TaskLibrary library, boolean oneOfMany) {
        try {
            SourceText text = file.text();
            if (oneOfMany && !file.extension().equals(PlanDocument.EXTENSION) && !library.mayHoldTasks(text)) {
                return Optional.empty();
            }
            TaskDocument document = library.parse(file, text);
            document.faults().forEach(fault -> print(file.location(), document, fault));
            return Optional.of(new Read(file.location(), document))
                    .filter(_ -> document.faults().isEmpty());
        } catch (UnreadableFileException unreadable) {
            if (!oneOfMany) {
                throw new CannotRunException(DiagnosticPrinter.shown(file.location()) + ": " + unreadable.getMessage());
            }
            terminal.err()
                    .println("skipped " + DiagnosticPrinter.shown(file.location()) + ": " + unreadable.getMessage());
            return Optional.empty();
        }
    }

    static Project open(List<Path> paths, ProjectMixin surroundings) {
        try {
            return surroundings.open(paths);
        } catch (ProjectException refusal) {
            throw new CannotRunException(refusal.getMessage());
        }
    }

    /** Empty after the plan's errors have been printed. Its warnings are left to {@code bellows check}. */
    Optional<PlanDocument> readPlan(Path file) {
        if (!ResourceFile.onDisk(file).extension().equals(PlanDocument.EXTENSION)) {
            throw new CannotRunException(
                    file + " is no plan; 'bellows tasks import' makes one from a prefab or a layer");
        }
        try {
            PlanDocument plan = PlanDocument.parse(SourceText.read(file));
            List<Problem> errors =
                    TaskRules.check(plan).stream().filter(Problem::isError).toList();
            errors.forEach(error -> print(file, plan, error));
            return errors.isEmpty() ? Optional.of(plan) : Optional.empty();
        } catch (UnreadableFileException unreadable) {
            throw new CannotRunException(file + ": " + unreadable.getMessage());
        }
    }

    void print(Path file, TaskDocument document, Problem problem) {
        failed |= problem.isError();
        printer.print(document.source().locate(file, problem));
    }

    /** The exit status for what has been printed. */
    int status() {
        return failed ? ExitStatus.FAULTS : ExitStatus.FINE;
    }
}
