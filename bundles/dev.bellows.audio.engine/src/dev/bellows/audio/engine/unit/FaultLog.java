package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.NodeRef;
import java.util.function.Consumer;

/** Carries faults from the render thread to one reader, without allocating or locking. When full it drops them. */
public final class FaultLog {
    private static final int CAPACITY = 64;

    private final NodeRef[] nodes = new NodeRef[CAPACITY];
    private final Fault.Kind[] kinds = new Fault.Kind[CAPACITY];
    private volatile long written;
    private volatile long read;

    /** Notes a fault, unless the same is still waiting to be read. */
    public void report(NodeRef node, Fault.Kind kind) {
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
            written = end + 1;
        }
    }

    public void drain(Consumer<Fault> reader) {
        for (long i = read; i < written; i++) {
            Fault fault = new Fault(nodes[(int) (i % CAPACITY)], kinds[(int) (i % CAPACITY)]);
            read = i + 1;
            reader.accept(fault);
        }
    }
}
