package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.dsp.PluginGuard;
import dev.bellows.audio.engine.plan.NodeRef;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** Carries faults from the render thread to one reader, without allocating or locking. When full it drops them. */
public final class FaultLog {
    private static final int CAPACITY = 64;

    private final NodeRef[] nodes = new NodeRef[CAPACITY];
    private final Fault.Kind[] kinds = new Fault.Kind[CAPACITY];
    private final @Nullable PluginGuard[] causes = new @Nullable PluginGuard[CAPACITY];
    private volatile long written;
    private volatile long read;

    /** Notes a fault, unless the same is still waiting to be read. */
    public void report(NodeRef node, Fault.Kind kind) {
        report(node, kind, null);
    }

    void report(NodeRef node, Fault.Kind kind, @Nullable PluginGuard cause) {
        long end = written;
        long start = read;
        for (long i = start; i < end; i++) {
            if (nodes[(int) (i % CAPACITY)] == node && kinds[(int) (i % CAPACITY)] == kind) {
                return;
            }
        }
        if (end - start < CAPACITY) {
            nodes[(int) (end % CAPACITY)] = node;
            kinds[(int) (end % CAPACITY)] = kind;
            causes[(int) (end % CAPACITY)] = cause;
            written = end + 1;
        }
    }

    public void drain(Consumer<Fault> reader) {
        for (long i = read; i < written; i++) {
            PluginGuard cause = causes[(int) (i % CAPACITY)];
            Fault fault = new Fault(
                    nodes[(int) (i % CAPACITY)], kinds[(int) (i % CAPACITY)], cause == null ? "" : cause.message());
            read = i + 1;
            reader.accept(fault);
        }
    }
}
