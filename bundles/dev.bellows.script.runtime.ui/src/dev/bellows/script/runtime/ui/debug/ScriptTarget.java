package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.Breakpoint;
import dev.bellows.script.runtime.debug.Debugger;
import dev.bellows.script.runtime.debug.Stop;
import dev.bellows.script.runtime.debug.StoppedThread;
import dev.bellows.script.runtime.launch.ScriptRun;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A run under the debugger. It keeps the debugger's breakpoints the same as the workbench's. */
@NonNullByDefault({})
public final class ScriptTarget extends Steerable implements IDebugTarget, IBreakpointManagerListener {
    static final String MODEL = "dev.bellows.script";

    private final IProcess process;
    private final Path launched;
    private final Consumer<String> console;
    private final ScriptThread thread = new ScriptThread(this);
    private final Debugger debugger = new Debugger(this::stopped);
    private volatile List<WaitingThread> waiting = List.of();
    private Set<Path> filesWithBreakpoints = Set.of();

    /** @param console is told what has gone wrong at a stop, for which the Debug view has too little room */
    public ScriptTarget(IProcess process, Path launched, ScriptRun run, Consumer<String> console) {
        super(null);
        this.console = console;
        this.process = process;
        this.launched = launched;
        debugger.attach(run);
        DebugPlugin.getDefault().getBreakpointManager().addBreakpointListener(this);
        DebugPlugin.getDefault().getBreakpointManager().addBreakpointManagerListener(this);
        synchronise();
        getLaunch().setSourceLocator(frame -> frame instanceof ScriptFrame own ? own.file() : null);
        getLaunch().addDebugTarget(this);
        fireCreationEvent();
    }

    private void stopped(Stop stop) {
        if (!stop.detail().isEmpty()) {
            console.accept("stopped: " + stop.detail());
        }
        thread.stopped(stop);
    }

    public void ended() {
        if (DebugPlugin.getDefault() != null) {
            DebugPlugin.getDefault().getBreakpointManager().removeBreakpointListener(this);
            DebugPlugin.getDefault().getBreakpointManager().removeBreakpointManagerListener(this);
            thread.fireTerminateEvent();
            fireTerminateEvent();
        }
    }

    Debugger debugger() {
        return debugger;
    }

    ScriptThread thread() {
        return thread;
    }

    /** Lists the threads of a stop, but for the first, which {@link #thread} stands for. */
    void showWaiting(List<StoppedThread> threads) {
        List<WaitingThread> before = waiting;
        waiting = IntStream.range(1, threads.size())
                .mapToObj(index -> new WaitingThread(this, threads.get(index), index))
                .toList();
        if (!before.equals(waiting)) {
            fireChangeEvent(DebugEvent.CONTENT);
        }
    }

    Path launched() {
        return launched;
    }

    synchronized void synchronise() {
        boolean enabled = DebugPlugin.getDefault().getBreakpointManager().isEnabled();
        Map<Path, List<Breakpoint>> wanted = ScriptBreakpoint.all().stream()
                .filter(breakpoint -> enabled && breakpoint.isOn())
                .collect(Collectors.groupingBy(
                        breakpoint -> breakpoint.file().location(),
                        Collectors.mapping(
                                breakpoint -> new Breakpoint(breakpoint.line(), breakpoint.condition()),
                                Collectors.toList())));
        Stream.concat(filesWithBreakpoints.stream(), wanted.keySet().stream())
                .forEach(file -> debugger.setBreakpoints(file, wanted.getOrDefault(file, List.of())));
        filesWithBreakpoints = wanted.keySet();
        debugger.setStopsOnError(enabled && BreakOnError.isOn());
    }

    @Override
    public void terminate() {
        debugger.terminate();
    }

    @Override
    public IDebugTarget getDebugTarget() {
        return this;
    }

    @Override
    public ILaunch getLaunch() {
        return process.getLaunch();
    }

    @Override
    public IProcess getProcess() {
        return process;
    }

    @Override
    public IThread[] getThreads() {
        return hasThreads()
                ? Stream.concat(Stream.of(thread), waiting.stream()).toArray(IThread[]::new)
                : new IThread[0];
    }

    @Override
    public boolean hasThreads() {
        return !isTerminated();
    }

    @Override
    public String getName() {
        return String.valueOf(launched.getFileName());
    }

    @Override
    public boolean supportsBreakpoint(IBreakpoint breakpoint) {
        return breakpoint instanceof ScriptBreakpoint;
    }

    @Override
    public void breakpointAdded(IBreakpoint breakpoint) {
        synchronise();
    }

    @Override
    public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
        synchronise();
    }

    @Override
    public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
        synchronise();
    }

    @Override
    public void breakpointManagerEnablementChanged(boolean enabled) {
        synchronise();
    }

    @Override
    public boolean canDisconnect() {
        return false;
    }

    @Override
    public void disconnect() throws DebugException {
        notSupported("A script cannot run on without its debugger.", null);
    }

    @Override
    public boolean isDisconnected() {
        return false;
    }

    @Override
    public boolean supportsStorageRetrieval() {
        return false;
    }

    @Override
    public IMemoryBlock getMemoryBlock(long start, long length) throws DebugException {
        notSupported("Scripts have no memory to show.", null);
        return null;
    }
}
