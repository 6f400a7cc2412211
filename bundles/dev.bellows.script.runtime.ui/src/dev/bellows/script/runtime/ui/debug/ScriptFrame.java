package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.Debugger;
import dev.bellows.script.runtime.debug.Shown;
import dev.bellows.script.runtime.debug.StoppedFrame;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.ui.Sources;
import dev.bellows.ui.mods.ModFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A call of a stopped script. */
@NonNullByDefault({})
final class ScriptFrame extends Steerable implements IStackFrame {
    private final IThread thread;
    private StoppedFrame stopped;
    private IVariable[] variables;

    /** What was shown at this stop and at the one before, by the variables' paths. */
    private Map<String, String> seen = new ConcurrentHashMap<>();

    private Map<String, String> seenBefore = Map.of();

    ScriptFrame(IThread thread, StoppedFrame stopped) {
        super((ScriptTarget) thread.getDebugTarget());
        this.thread = thread;
        this.stopped = stopped;
    }

    synchronized ScriptFrame movedTo(StoppedFrame now) {
        stopped = now;
        variables = null;
        seenBefore = seen;
        seen = new ConcurrentHashMap<>();
        return this;
    }

    synchronized StoppedFrame stopped() {
        return stopped;
    }

    /** Notes a variable, and returns whether it was another at the stop before. */
    synchronized boolean hasChanged(Shown variable) {
        seen.put(variable.path(), variable.value());
        return !seenBefore.getOrDefault(variable.path(), variable.value()).equals(variable.value());
    }

    void invalidate() {
        synchronized (this) {
            variables = null;
        }
        fireChangeEvent(DebugEvent.CONTENT);
    }

    ModFile file() {
        return Sources.seenFrom(
                target().launched(), Objects.requireNonNull(stopped().location().file()));
    }

    /** None once the run has gone on. */
    IVariable[] variablesOf(Supplier<List<Shown>> question) {
        try {
            return question.get().stream()
                    .map(shown -> new ScriptVariable(this, shown))
                    .toArray(IVariable[]::new);
        } catch (ScriptError _) {
            return new IVariable[0];
        }
    }

    @Override
    public IVariable[] getVariables() {
        StoppedFrame asked;
        synchronized (this) {
            if (variables != null) {
                return variables;
            }
            asked = stopped;
        }
        Debugger debugger = target().debugger();
        IVariable[] found = variablesOf(() -> {
            List<Shown> shown = new ArrayList<>(debugger.variablesOf(asked));
            List<Shown> globals = debugger.globals(asked);
            if (!globals.isEmpty()) {
                shown.add(new Shown("(globals)", "", "", "", () -> globals));
            }
            return shown;
        });
        synchronized (this) {
            variables = asked == stopped && variables == null && isSuspended() ? found : variables;
            return variables == null ? found : variables;
        }
    }

    @Override
    public boolean hasVariables() {
        return getVariables().length > 0;
    }

    @Override
    public IThread getThread() {
        return thread;
    }

    @Override
    int threadIndex() {
        return ((Steerable) thread).threadIndex();
    }

    @Override
    public int getLineNumber() {
        return stopped().location().line();
    }

    @Override
    public int getCharStart() {
        return -1;
    }

    @Override
    public int getCharEnd() {
        return -1;
    }

    @Override
    public String getName() {
        return stopped().location().function();
    }

    @Override
    public IRegisterGroup[] getRegisterGroups() {
        return new IRegisterGroup[0];
    }

    @Override
    public boolean hasRegisterGroups() {
        return false;
    }
}
