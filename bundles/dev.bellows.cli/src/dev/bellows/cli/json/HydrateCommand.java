package dev.bellows.cli.json;

import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.check.Binding;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.classes.ScriptClasses;
import dev.bellows.json.classes.Target;
import dev.bellows.json.hydrate.Hydration;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonWriter;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.settings.Settings;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bellows json hydrate}. */
@Command(
        name = "hydrate",
        description = "Shows which fields a file fills, which keep their defaults, and which keys are ignored.")
public final class HydrateCommand implements Callable<Integer> {
    /** The forms of the output. */
    enum Format {
        TEXT,
        JSON
    }

    private static final String MECHANISMS = "struct|context|dayz";

    private final Terminal terminal;

    @Mixin
    JsonInput input = new JsonInput();

    @Option(
            names = "--class",
            paramLabel = "NAME",
            description = "A class, or a type such as 'array<ref Hint>'. Otherwise the one that the file is bound to.")
    @Nullable
    String type;

    @Option(
            names = "--for",
            paramLabel = MECHANISMS,
            description = "What loads the file. Otherwise told from the class and the game.")
    @Nullable
    String mechanismId;

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the output.")
    Format format = Format.TEXT;

    public HydrateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Optional<Mechanism> mechanism = Optional.<String>ofNullable(mechanismId)
                .map(id -> Mechanism.named(id)
                        .orElseThrow(() -> new CannotRunException("--for takes " + MECHANISMS + ", not '" + id + "'")));
        SourceText source = input.read(terminal);
        JsonDocument document = JsonDocument.parse(source.text());
        if (!document.isValid()) {
            DiagnosticPrinter printer =
                    new DiagnosticPrinter(terminal, format == Format.TEXT ? terminal.out() : terminal.err());
            document.errors().forEach(error -> printer.print(source.locate(input.file, error.problem())));
            return ExitStatus.FAULTS;
        }
        Target target = target(mechanism);
        HydrationReport report = new HydrationReport(target, source, Hydration.of(document, source.encoding(), target));
        if (format == Format.JSON) {
            terminal.out().println(JsonWriter.PRETTY.write(report.asJson()));
        } else {
            report.print(terminal);
        }
        return ExitStatus.FINE;
    }

    private Target target(Optional<Mechanism> mechanism) throws ProjectException {
        Project project = input.open(
                Project.rootFor(input.file),
                mechanism.filter(Mechanism.SERIALIZER::equals).map(_ -> Dialect.DAYZ));
        Binding binding = Optional.<String>ofNullable(type)
                .map(Binding::parse)
                .or(() -> Binding.of(project, input.location()))
                .orElseThrow(() -> new CannotRunException(
                        "name the class with --class, or bind the file to one in " + Settings.FILE_NAME));
        try {
            return Target.of(JsonInput.classesOf(project, terminal), binding.type(), mechanism.or(binding::mechanism));
        } catch (ScriptClasses.UnknownTypeException unknown) {
            String hint = input.scripts == null ? " (--in says where the scripts are)" : "";
            throw new CannotRunException(unknown.getMessage() + hint);
        }
    }
}
