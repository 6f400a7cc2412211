package dev.bellows.cli.tasks;

import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.tasks.Plan;
import dev.bellows.resource.project.Project;
import dev.bellows.tasks.document.Span;
import dev.bellows.tasks.export.Export;
import dev.bellows.tasks.export.LayerExport;
import dev.bellows.tasks.export.ScriptExport;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.world.TaskLibrary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bellows tasks export}. */
@Command(name = "export", description = "Writes a plan's tasks for the game. It replaces only its own unchanged files.")
public final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "PLAN", description = "A .tasks file.")
    Path file = Path.of("");

    @Option(names = "--script", paramLabel = "OUT.c", description = "A class that creates the tasks.")
    @Nullable
    Path script;

    @Option(names = "--layer", paramLabel = "OUT.layer", description = "A world layer that places the tasks.")
    @Nullable
    Path layer;

    @Option(names = "--class", paramLabel = "NAME", description = "The script's class. Otherwise named after its file.")
    @Nullable
    String className;

    @Mixin
    ProjectMixin surroundings = new ProjectMixin();

    public ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (script == null && layer == null) {
            throw new CannotRunException("say what to write: --script OUT.c, --layer OUT.layer, or both");
        }
        Optional<String> named = Optional.ofNullable(className);
        if (named.isPresent() && !ScriptExport.isClassName(named.get())) {
            throw new CannotRunException(
                    "--class takes a capital letter and then letters, digits or _, not '" + named.get() + "'");
        }
        TaskFiles files = new TaskFiles(terminal);
        files.readPlan(file).ifPresent(document -> {
            Plan plan = document.plan();
            if (plan.getTasks().isEmpty()) {
                throw new CannotRunException(file + " has no tasks to export");
            }
            Path out = script;
            if (out != null) {
                String name = named.orElseGet(() -> ScriptExport.classNameFor(out));
                write(ScriptExport.of(plan, String.valueOf(file.getFileName()), name), out, document, files);
            }
            Path placed = layer;
            if (placed != null) {
                write(LayerExport.of(plan, library()), placed, document, files);
            }
        });
        return files.status();
    }

    private TaskLibrary library() {
        Project project = TaskFiles.open(List.of(file), surroundings);
        return TaskLibrary.of(project, project.file(file.toAbsolutePath().normalize()));
    }

    private void write(Export export, Path out, PlanDocument document, TaskFiles files) {
        try {
            export.save(out);
        } catch (IOException failure) {
            throw new CannotRunException(Export.describe(out, failure));
        }
        for (Export.Shortfall shortfall : export.shortfalls()) {
            Span place = document.nearest(shortfall.task(), shortfall.property());
            files.print(file, document, place.problem(Severity.WARNING, Export.SHORTFALL_RULE, shortfall.message()));
        }
        terminal.out().println("wrote " + out);
    }
}
