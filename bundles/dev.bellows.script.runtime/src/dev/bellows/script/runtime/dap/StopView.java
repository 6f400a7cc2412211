package dev.bellows.script.runtime.dap;

import dev.bellows.script.runtime.debug.Debugger;
import dev.bellows.script.runtime.debug.Shown;
import dev.bellows.script.runtime.debug.Stop;
import dev.bellows.script.runtime.debug.StoppedFrame;
import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.ScriptError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.Variable;

/** One stop as the protocol shows it. Its frames and variables have numbers, which hold until the run goes on. */
final class StopView {
    /** Something that has variables, with the frame that their paths are meant in. */
    private record Holder(StoppedFrame frame, Supplier<List<Shown>> members) {}

    private final Debugger debugger;
    private final Stop stop;
    private final List<StoppedFrame> frames;
    private final List<Holder> holders = new ArrayList<>();

    StopView(Debugger debugger, Stop stop) {
        this.debugger = debugger;
        this.stop = stop;
        this.frames = stop.threads().stream()
                .flatMap(thread -> thread.frames().stream())
                .toList();
    }

    Stop stop() {
        return stop;
    }

    /** The index of a thread. A request that names none means the one that was running. */
    int indexOf(int threadId) {
        return stop.threads().indexOf(numbered(stop.threads(), Math.max(1, threadId), "thread"));
    }

    /** The numbers of a thread's frames, the innermost first. */
    int[] framesOf(int threadId) {
        List<StoppedFrame> own = stop.threads().get(indexOf(threadId)).frames();
        int first = frames.indexOf(own.getFirst()) + 1;
        return IntStream.range(first, first + own.size()).toArray();
    }

    /** Null means the innermost. */
    StoppedFrame frame(@Nullable Integer id) {
        return numbered(frames, id == null ? 1 : id, "frame");
    }

    private static <T> T numbered(List<T> all, int id, String kind) {
        if (id < 1 || id > all.size()) {
            throw new ScriptError("there is no " + kind + " " + id);
        }
        return all.get(id - 1);
    }

    /** A file that lies in an archive is referred to by the number of its frame. */
    StackFrame describe(int id, int firstLine, int firstColumn) {
        Location location = frame(id).location();
        StackFrame described = new StackFrame();
        described.setId(id);
        described.setName(location.function());
        described.setLine(location.line() - 1 + firstLine);
        described.setColumn(firstColumn);
        if (location.file() instanceof Path file) {
            Source source = new Source();
            source.setName(file.getFileName().toString());
            source.setPath(file.toString());
            source.setSourceReference(Files.exists(file) ? null : id);
            described.setSource(source);
        }
        return described;
    }

    Scope[] scopes(int frameId) {
        StoppedFrame frame = frame(frameId);
        Scope locals = scope("Locals", new Holder(frame, () -> debugger.variablesOf(frame)));
        locals.setPresentationHint("locals");
        return new Scope[] {locals, scope("Globals", new Holder(frame, () -> debugger.globals(frame)))};
    }

    private Scope scope(String name, Holder holder) {
        holders.add(holder);
        Scope scope = new Scope();
        scope.setName(name);
        scope.setVariablesReference(holders.size());
        return scope;
    }

    Variable[] variables(int reference) {
        Holder holder = numbered(holders, reference, "variable");
        return holder.members().get().stream()
                .map(shown -> describe(holder.frame(), shown))
                .toArray(Variable[]::new);
    }

    Variable assign(int reference, String name, String value) {
        Holder holder = numbered(holders, reference, "variable");
        Shown variable = holder.members().get().stream()
                .filter(shown -> shown.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ScriptError("there is no variable '" + name + "' here"));
        return describe(holder.frame(), debugger.assign(holder.frame(), variable, value));
    }

    Variable evaluate(@Nullable Integer frameId, String expression) {
        StoppedFrame frame = frame(frameId);
        return describe(frame, debugger.evaluate(frame, expression));
    }

    private Variable describe(StoppedFrame frame, Shown shown) {
        Variable variable = new Variable();
        variable.setName(shown.name());
        variable.setType(shown.type());
        variable.setValue(shown.value());
        variable.setEvaluateName(shown.path().isEmpty() ? null : shown.path());
        if (shown.hasMembers()) {
            holders.add(new Holder(frame, () -> debugger.membersOf(shown)));
            variable.setVariablesReference(holders.size());
        }
        return variable;
    }
}
