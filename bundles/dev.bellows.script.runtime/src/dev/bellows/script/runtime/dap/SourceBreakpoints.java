package dev.bellows.script.runtime.dap;

import dev.bellows.core.text.SourceText;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.runtime.debug.Breakpoint;
import dev.bellows.script.runtime.debug.Debugger;
import dev.bellows.script.syntax.ScriptParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SourceBreakpoint;

/** Sets a client's breakpoints, and tells it the line of the statement that each will stop at. */
final class SourceBreakpoints {
    private final Debugger debugger;
    private final ProjectOptions standard;
    private int count;

    /** @param standard what a file is read with before there is a project */
    SourceBreakpoints(Debugger debugger, ProjectOptions standard) {
        this.debugger = debugger;
        this.standard = standard;
    }

    /** @param firstLine the number that the client gives to the first line */
    SetBreakpointsResponse set(SetBreakpointsArguments arguments, int firstLine, @Nullable Project project) {
        Path file = Path.of(arguments.getSource().getPath());
        List<Breakpoint> wanted = new ArrayList<>();
        for (SourceBreakpoint given :
                arguments.getBreakpoints() == null ? new SourceBreakpoint[0] : arguments.getBreakpoints()) {
            wanted.add(new Breakpoint(given.getLine() + 1 - firstLine, Objects.toString(given.getCondition(), "")));
        }
        debugger.setBreakpoints(file, wanted);
        NavigableSet<Integer> lines = linesOf(file, project);
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(wanted.stream()
                .map(breakpoint -> verified(lines.ceiling(breakpoint.line()), firstLine))
                .toArray(org.eclipse.lsp4j.debug.Breakpoint[]::new));
        return response;
    }

    private NavigableSet<Integer> linesOf(Path file, @Nullable Project project) {
        try {
            SourceText text =
                    project == null ? SourceText.read(file) : project.file(file).text();
            Set<String> flags = project == null ? Set.copyOf(standard.defines()) : ScriptChecker.flagsOf(project, file);
            ScriptParser parser = new ScriptParser(project == null ? Dialect.REFORGER : project.dialect());
            return Breakpoint.linesOf(text, parser.parse(text.text(), flags));
        } catch (IOException _) {
            return new TreeSet<>();
        }
    }

    private org.eclipse.lsp4j.debug.Breakpoint verified(@Nullable Integer line, int firstLine) {
        org.eclipse.lsp4j.debug.Breakpoint breakpoint = new org.eclipse.lsp4j.debug.Breakpoint();
        breakpoint.setId(++count);
        breakpoint.setVerified(line != null);
        if (line == null) {
            breakpoint.setMessage("There is no statement on or after this line.");
        } else {
            breakpoint.setLine(line - 1 + firstLine);
        }
        return breakpoint;
    }
}
