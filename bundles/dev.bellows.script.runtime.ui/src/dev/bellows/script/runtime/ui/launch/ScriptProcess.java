package dev.bellows.script.runtime.ui.launch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IFlushableStreamMonitor;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A run as the platform sees it: something that writes to a console and can be terminated. */
@NonNullByDefault({})
final class ScriptProcess extends PlatformObject implements IProcess, IStreamsProxy {
    static final String LAUNCHED = "dev.bellows.launched";
    private static final String TYPE = "dev.bellows.script";

    /** Keeps its text until a console takes over. */
    private static final class Lines implements IFlushableStreamMonitor {
        private static final int MOST_KEPT = 1 << 20;

        private final ListenerList<IStreamListener> listeners = new ListenerList<>();
        private final StringBuilder kept = new StringBuilder();
        private boolean buffered = true;

        synchronized void add(String line) {
            if (buffered && kept.length() < MOST_KEPT) {
                kept.append(line).append('\n');
            }
            listeners.forEach(listener -> listener.streamAppended(line + "\n", this));
        }

        @Override
        public void addListener(IStreamListener listener) {
            listeners.add(listener);
        }

        @Override
        public void removeListener(IStreamListener listener) {
            listeners.remove(listener);
        }

        @Override
        public synchronized String getContents() {
            return kept.toString();
        }

        @Override
        public synchronized void flushContents() {
            kept.setLength(0);
        }

        @Override
        public synchronized void setBuffered(boolean wanted) {
            buffered = wanted;
        }

        @Override
        public synchronized boolean isBuffered() {
            return buffered;
        }
    }

    private final ILaunch launch;
    private final Map<String, String> attributes = new ConcurrentHashMap<>();
    private final Lines out = new Lines();
    private final Lines err = new Lines();
    private volatile Runnable ending;
    private volatile Integer status;

    ScriptProcess(ILaunch launch, Path launched, Runnable ending) {
        this.launch = launch;
        this.ending = ending;
        attributes.put(ATTR_PROCESS_TYPE, TYPE);
        attributes.put(LAUNCHED, launched.toString());
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        launch.addProcess(this);
        fire(DebugEvent.CREATE);
    }

    private void fire(int kind) {
        DebugPlugin debug = DebugPlugin.getDefault();
        if (debug != null) {
            debug.fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
        }
    }

    void endWith(Runnable other) {
        ending = other;
    }

    void print(String line) {
        out.add(line);
    }

    void complain(String line) {
        err.add(line);
    }

    void ended(int exitStatus) {
        status = exitStatus;
        fire(DebugEvent.TERMINATE);
    }

    @Override
    public <T> T getAdapter(Class<T> wanted) {
        if (wanted == ILaunch.class) {
            return wanted.cast(launch);
        }
        if (wanted == IDebugTarget.class) {
            return wanted.cast(launch.getDebugTarget());
        }
        return wanted == ILaunchConfiguration.class
                ? wanted.cast(launch.getLaunchConfiguration())
                : super.getAdapter(wanted);
    }

    @Override
    public boolean canTerminate() {
        return !isTerminated();
    }

    @Override
    public boolean isTerminated() {
        return status != null;
    }

    @Override
    public void terminate() {
        ending.run();
    }

    @Override
    public String getLabel() {
        return "Bellows interpreter";
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public IStreamsProxy getStreamsProxy() {
        return this;
    }

    @Override
    public void setAttribute(String key, String value) {
        attributes.compute(key, (_, _) -> value);
    }

    @Override
    public String getAttribute(String key) {
        return attributes.get(key);
    }

    @Override
    public int getExitValue() throws DebugException {
        if (status == null) {
            throw new DebugException(Status.error("The script is still running."));
        }
        return status;
    }

    @Override
    public IStreamMonitor getErrorStreamMonitor() {
        return err;
    }

    @Override
    public IStreamMonitor getOutputStreamMonitor() {
        return out;
    }

    /** Scripts have no input. */
    @Override
    public void write(String input) {}
}
