package dev.bellows.cli.format;

import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.Progress;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.ide.format.Formatter;
import dev.bellows.script.ide.text.Lines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bellows format}. */
@Command(name = "format", description = "Formats scripts in Bohemia's conventions. Only white space changes.")
public final class FormatCommand implements Callable<Integer> {
    /** What became of one file. */
    private record Outcome(boolean differed, List<Diagnostic> findings) {}

    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "A script, a mod, or a folder of scripts or of mods.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--check", description = "Changes nothing, and reports the scripts that are not formatted.")
    boolean check;

    @Mixin
    ProjectMixin options = new ProjectMixin();

    FormatCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Project project = options.open(paths);
        List<ResourceFile> scripts = scriptsOf(project);
        if (scripts.isEmpty()) {
            throw new CannotRunException("there are no unpacked scripts in "
                    + paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        Formatter formatter = new Formatter(project.dialect());
        Set<String> flags = ScriptChecker.flagsOf(project, scripts.getFirst().location());
        Progress progress = terminal.progress();
        progress.begin("Formatting", scripts.size());
        List<Outcome> outcomes = scripts.parallelStream()
                .map(script -> {
                    progress.step();
                    return format(script, formatter, flags);
                })
                .toList();
        DiagnosticPrinter printer = new DiagnosticPrinter(terminal, terminal.out());
        outcomes.forEach(outcome -> outcome.findings().forEach(printer::print));
        long differed = outcomes.stream().filter(Outcome::differed).count();
        long failed = outcomes.stream()
                .filter(outcome -> !outcome.differed() && !outcome.findings().isEmpty())
                .count();
        terminal.out()
                .println((check ? "%d of %d scripts are not formatted" : "Formatted %d of %d scripts")
                                .formatted(differed, scripts.size())
                        + (failed == 0 ? "." : "; " + failed + " could not be formatted."));
        return failed > 0 || check && differed > 0 ? ExitStatus.FAULTS : ExitStatus.FINE;
    }

    /** A {@code .c} file that is in no module may be C, so it is formatted only when it is named. */
    private static List<ResourceFile> scriptsOf(Project project) {
        Map<Path, ResourceFile> scripts = new TreeMap<>();
        new ScriptChecker()
                .files(project).stream()
                        .filter(file -> !file.isPacked())
                        .forEach(file -> scripts.put(file.location(), file));
        return List.copyOf(scripts.values());
    }

    private Outcome format(ResourceFile script, Formatter formatter, Set<String> flags) {
        Path file = script.location();
        SourceText source = SourceText.of("");
        try {
            source = script.text();
            List<TextEdit> edits = formatter.edits(source.text(), flags);
            if (check && !edits.isEmpty()) {
                Problem first = Problem.warning(
                        Formatter.RULE,
                        "not formatted from here on; run 'bellows format'",
                        edits.getFirst().end(),
                        0);
                return new Outcome(true, List.of(source.locate(file, first)));
            }
            if (!edits.isEmpty()) {
                source.withText(Lines.edited(source.text(), edits)).saveOver(source, file);
            }
            return new Outcome(!edits.isEmpty(), List.of());
        } catch (Formatter.Refusal refusal) {
            return new Outcome(false, List.of(source.locate(file, refusal.problem())));
        } catch (UnreadableFileException refusal) {
            return new Outcome(false, List.of(refusal.about(file)));
        } catch (IOException failure) {
            return new Outcome(
                    false,
                    List.of(Diagnostic.about(
                            file,
                            Severity.ERROR,
                            Formatter.RULE,
                            "cannot save the file: " + FileFailure.describe(failure))));
        }
    }
}
