package dev.bellows.script.runtime.machine;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The virtual clock with what waits on it: sleeping script threads and delayed calls. Each script thread has a Java
 * thread, but they hand over explicitly, so only one runs at a time and a run is the same every time.
 */
public final class Scheduler {
    /** Room for {@link Machine#DEEPEST} calls. It is only reserved, not used, until they happen. */
    public static final long STACK_BYTES = 512L << 20;

    private static final int MOST_THREADS = 4000;

    /** The milliseconds of one frame of the game. */
    public static final int FRAME = 16;

    /** For how many milliseconds calls that repeat go on once nothing else is left. */
    private static final int AFTERGLOW = 60_000;

    /**
     * A thread that is under way while another runs.
     *
     * @param top its innermost frame
     * @param wake when it goes on, if it sleeps; empty if it waits for the threads that it has let run
     */
    public record Parked(Thread carrier, Frame top, OptionalLong wake) {}

    private record Alarm(long time, long order, Runnable action) {}

    /** A function that was started with {@code thread}. */
    private final class Strand {
        final Semaphore turn = new Semaphore(0);
        final Semaphore back = new Semaphore(0);
        final Frame entry;
        boolean killed;
        boolean asleep;

        @Nullable
        ScriptError failure;

        Strand(Frame entry) {
            this.entry = entry;
        }

        void live(Runnable work) {
            try {
                turn.acquireUninterruptibly();
                machine.setTop(machine.hostFrame());
                failure = machine.attempt(work).orElse(null);
            } finally {
                strands.remove(this);
                back.release();
            }
        }

        /** Lets it run until it sleeps or ends. */
        void resume() {
            Frame top = machine.top();
            Strand outer = running;
            running = this;
            handOver(turn, back, outer == null ? mainWakes : OptionalLong.empty());
            running = outer;
            machine.setTop(top);
            ScriptError error = failure;
            if (error != null && !killed) {
                throw error;
            }
        }

        void sleep(long wake) {
            Frame top = machine.top();
            if (!killed) {
                at(wake, this::wake);
                asleep = true;
                handOver(back, turn, OptionalLong.of(wake));
                asleep = false;
            }
            machine.setTop(top);
            if (killed) {
                throw new ScriptError(ScriptError.Cause.CANCELLED, "the thread was ended");
            }
        }

        /** A thread does not outlive the object that it runs on. */
        void wake() {
            if (strands.contains(this)) {
                killed |= entry.self instanceof Instance object && object.isDead();
                resume();
            }
        }
    }

    private final Machine machine;
    private final PriorityQueue<Alarm> alarms =
            new PriorityQueue<>(Comparator.comparingLong(Alarm::time).thenComparingLong(Alarm::order));
    private final Set<Strand> strands = new LinkedHashSet<>();
    private final Set<Parked> parked = new LinkedHashSet<>();
    private @Nullable Strand running;
    private OptionalLong mainWakes = OptionalLong.empty();
    private long now;
    private long lastOrder;
    private long lastSingle;

    Scheduler(Machine machine) {
        this.machine = machine;
    }

    /** Milliseconds since the run began. */
    public long now() {
        return now;
    }

    /** All threads but the running one, in the order in which they stopped running. */
    public List<Parked> parked() {
        return List.copyOf(parked);
    }

    private void handOver(Semaphore theirs, Semaphore own, OptionalLong wake) {
        Parked self = new Parked(Thread.currentThread(), machine.top(), wake);
        parked.add(self);
        theirs.release();
        own.acquireUninterruptibly();
        parked.remove(self);
    }

    /** Has Java code run when the clock reaches a time. What is due at the same time runs in the order it was set. */
    public void at(long time, Runnable action) {
        at(time, false, action);
    }

    /** @param repeats whether it is one of an endless series, which does not keep the run going for ever */
    public void at(long time, boolean repeats, Runnable action) {
        alarms.add(new Alarm(Math.max(time, now), ++lastOrder, action));
        lastSingle = repeats ? lastSingle : Math.max(lastSingle, time);
    }

    /** Starts a script thread, and returns when it first sleeps or has ended. */
    public void start(Frame entry, Runnable work) {
        if (strands.size() >= MOST_THREADS) {
            throw new ScriptError("too many threads: " + MOST_THREADS + " are still running");
        }
        Strand strand = new Strand(entry);
        Thread.ofPlatform()
                .name("Script thread " + entry.routine)
                .daemon()
                .stackSize(STACK_BYTES / 16)
                .start(() -> strand.live(work));
        strands.add(strand);
        strand.resume();
    }

    /** On a script thread, lets the others run; elsewhere, moves the clock on. It always takes a millisecond. */
    public void sleep(int milliseconds) {
        long wake = now + Math.max(1, milliseconds);
        Strand strand = running;
        if (strand == null) {
            OptionalLong before = mainWakes;
            mainWakes = OptionalLong.of(wake);
            try {
                advanceTo(wake);
            } finally {
                mainWakes = before;
            }
        } else {
            strand.sleep(wake);
        }
    }

    /** Runs all that is due up to a time, and leaves the clock there. */
    public void advanceTo(long time) {
        runUntil(time);
        now = Math.max(now, time);
    }

    /** Runs all that waits, and what that sets off. */
    public void drain() {
        lastSingle = Math.max(lastSingle, now);
        long until = -1;
        while (until < lastSingle + AFTERGLOW) {
            until = lastSingle + AFTERGLOW;
            runUntil(until);
        }
    }

    private void runUntil(long time) {
        while (!alarms.isEmpty() && alarms.element().time() <= time) {
            Alarm alarm = alarms.remove();
            now = alarm.time();
            machine.poll(machine.top());
            machine.holding(alarm.action());
        }
    }

    /** Ends the threads that began in a function of a name on an object, and returns how many there were. */
    public int kill(@Nullable Object owner, String function) {
        return kill(strand ->
                strand.entry.self == owner && strand.entry.routine.simpleName().equals(function));
    }

    /** Ends all threads, and drops all that waits. */
    public void stop() {
        kill(_ -> true);
        alarms.clear();
    }

    private int kill(Predicate<Strand> wanted) {
        List<Strand> doomed = strands.stream().filter(wanted).toList();
        for (Strand strand : doomed) {
            strand.killed = true;
            if (strand.asleep) {
                strand.wake();
            }
        }
        return doomed.size();
    }
}
