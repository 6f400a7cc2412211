package dev.bellows.audio.device;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.Optional;

/**
 * Asks Linux to run the mixing thread ahead of ordinary work. On Windows and macOS the system's audio interface sees to
 * that, but for PulseAudio nobody does. Where the user's limits forbid it, nothing changes.
 */
final class MixingPriority {
    private static final int SCHED_OTHER = 0;
    private static final int SCHED_RR = 2;
    private static final int SCHED_RESET_ON_FORK = 0x4000_0000;
    private static final int PRIO_PROCESS = 0;
    private static final int THIS_THREAD = 0;
    private static final int NICENESS = -11;

    private final MethodHandle getScheduler;
    private final MethodHandle setScheduler;
    private final MethodHandle setNiceness;

    /** The lowest real-time priority, which is below that of any sound server. */
    private final MemorySegment realTime = Arena.ofAuto().allocateFrom(ValueLayout.JAVA_INT, 1);

    private MixingPriority() {
        ValueLayout integer = ValueLayout.JAVA_INT;
        getScheduler = link("sched_getscheduler", FunctionDescriptor.of(integer, integer));
        setScheduler =
                link("sched_setscheduler", FunctionDescriptor.of(integer, integer, integer, ValueLayout.ADDRESS));
        setNiceness = link("setpriority", FunctionDescriptor.of(integer, integer, integer, integer));
    }

    /** Empty on the systems that need none. */
    static Optional<MixingPriority> ofThisSystem() {
        return System.getProperty("os.name").equals("Linux") ? Optional.of(new MixingPriority()) : Optional.empty();
    }

    private static MethodHandle link(String name, FunctionDescriptor signature) {
        Linker linker = Linker.nativeLinker();
        return linker.downcallHandle(linker.defaultLookup().findOrThrow(name), signature);
    }

    /** Raises the calling thread, unless the sound server has done so. */
    void raise() throws Throwable {
        if ((int) getScheduler.invokeExact(THIS_THREAD) == SCHED_OTHER
                && (int) setScheduler.invokeExact(THIS_THREAD, SCHED_RR | SCHED_RESET_ON_FORK, realTime) != 0) {
            setNiceness.invoke(PRIO_PROCESS, THIS_THREAD, NICENESS);
        }
    }
}
