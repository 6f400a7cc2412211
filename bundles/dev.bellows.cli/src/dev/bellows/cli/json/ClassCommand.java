package dev.bellows.cli.json;

import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.classes.FieldNames;
import dev.bellows.json.generate.Flavour;
import dev.bellows.json.generate.GeneratedClasses;
import dev.bellows.json.generate.Namespace;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bellows json class}. */
@Command(
        name = "class",
        description = "Prints Enforce classes for a JSON sample, and on standard error what they cannot hold.")
public final class ClassCommand implements Callable<Integer> {
    private static final String FLAVOURS = "struct|context|context-1.6|context-1.7|dayz";

    private final Terminal terminal;

    @Mixin
    JsonInput input = new JsonInput();

    @Option(
            names = "--for",
            paramLabel = FLAVOURS,
            description =
                    "JsonApiStruct, the save and load contexts, or DayZ's loader. Otherwise struct, or dayz in a DayZ mod.")
    @Nullable
    String flavourId;

    @Option(
            names = {"--class", "--name"},
            paramLabel = "NAME",
            description = "The class of the whole sample. Otherwise named after the file.")
    @Nullable
    String className;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.c",
            description = "Writes a new file instead of printing.")
    @Nullable
    Path output;

    @Option(
            names = "--module",
            paramLabel = "NAME",
            description =
                    "The script module that the classes go into. A field may be named like a class of a later one. Otherwise that of -o, or the last.")
    @Nullable
    String module;

    public ClassCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Optional<String> id = Optional.<String>ofNullable(flavourId);
        SourceText source = input.read(terminal);
        JsonDocument sample = JsonDocument.parse(source.text());
        Project project =
                input.open(input.file, id.filter(Flavour.DAYZ.id()::equals).map(_ -> Dialect.DAYZ));
        Program program = JsonInput.classesOf(project, terminal).program();
        Flavour flavour = id.map(named -> Flavour.named(named, program)
                        .orElseThrow(() -> new CannotRunException("--for takes " + FLAVOURS + ", not '" + named + "'")))
                .orElseGet(() -> Flavour.usualFor(program, sample.root()));
        Namespace names = namespace(project, program);
        String name = Optional.<String>ofNullable(className)
                .orElseGet(() -> GeneratedClasses.nameFor(String.valueOf(input.file.getFileName()), sample, names));
        Optional<String> objection = FieldNames.objection(name);
        if (objection.isPresent()) {
            throw new CannotRunException("'" + name + "' " + objection.get() + ", so it cannot name a class");
        }
        GeneratedClasses classes = GeneratedClasses.of(sample, name, flavour, names);
        DiagnosticPrinter printer =
                new DiagnosticPrinter(terminal, classes.script().isEmpty() ? terminal.out() : terminal.err());
        classes.problems().forEach(problem -> printer.print(source.locate(input.file, problem)));
        if (classes.script().isEmpty()) {
            return ExitStatus.FAULTS;
        }
        if (program.types().symbol(name) instanceof Symbol taken) {
            terminal.err().println("note: " + name + " is already declared at " + taken.place());
        }
        if (!project.hasGameScripts()) {
            terminal.err()
                    .println(
                            "note: without the game's scripts (--game), a name that one of its classes has goes unnoticed");
        }
        write(classes.script());
        return ExitStatus.FINE;
    }

    private Namespace namespace(Project project, Program program) {
        String named = module;
        if (named == null) {
            return output instanceof Path file
                    ? Namespace.at(project, file.toAbsolutePath().normalize(), program)
                    : Namespace.whole(program);
        }
        return Namespace.of(program, named)
                .orElseThrow(() -> new CannotRunException("no script is in a module '" + named
                        + "'; --module takes a name such as game or world, and needs --game"));
    }

    private void write(String script) throws IOException {
        Path file = output;
        if (file == null) {
            terminal.out().print(script);
        } else if (Files.exists(file)) {
            throw new CannotRunException(file + " exists already; delete it or name another file");
        } else {
            SourceText.of(script).save(file);
            terminal.out().println("wrote " + file);
        }
    }
}
