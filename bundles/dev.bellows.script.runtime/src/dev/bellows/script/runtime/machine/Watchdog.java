package dev.bellows.script.runtime.machine;

import java.time.Duration;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Interrupts script code that takes more real time than it may. */
public final class Watchdog {
    /** What the message of a timeout ends with, unless more is known. */
    public static final String ADVICE = "--timeout allows more";

    private final Machine machine;
    private final Duration standard;
    private boolean enabled = true;
    private boolean started;
    private long deadline;
    private @Nullable Supplier<String> excuse;

    /** @param standard the limit where there is no other; zero for none */
    public Watchdog(Machine machine, Duration standard) {
        this.machine = machine;
        this.standard = standard;
    }

    /** Ends the watching for good: at the end of the run, and under a debugger. */
    public synchronized void disable() {
        enabled = false;
        notifyAll();
    }

    /** Runs script code within the standard limit. */
    public void guard(Runnable work) {
        guard(() -> ADVICE, work);
    }

    /** @param advice what the message ends with; it is asked for on another thread */
    public void guard(Supplier<String> advice, Runnable work) {
        guard(
                standard,
                () -> "timeout: still running after " + NumberText.of(standard.toMillis() / 1000f) + " s; "
                        + advice.get(),
                work);
    }

    /** @param limit zero for none. Within other guarded code, the outer limit holds. */
    public void guard(Duration limit, Supplier<String> message, Runnable work) {
        boolean armed = !limit.isZero() && arm(limit, message);
        try {
            work.run();
        } finally {
            if (armed) {
                disarm();
            }
        }
    }

    private synchronized boolean arm(Duration limit, Supplier<String> message) {
        if (!enabled || excuse != null) {
            return false;
        }
        excuse = message;
        deadline = System.nanoTime() + limit.toNanos();
        if (!started) {
            started = true;
            Thread.ofPlatform().name("Script timeouts").daemon().start(this::watch);
        }
        return true;
    }

    private synchronized void disarm() {
        excuse = null;
        machine.interrupt(null);
    }

    /** It looks ten times a second, so that guarding costs no switch of threads. */
    private synchronized void watch() {
        try {
            while (enabled) {
                Supplier<String> message = excuse;
                if (message != null && System.nanoTime() - deadline > 0) {
                    machine.interrupt(new ScriptError(ScriptError.Cause.TIMEOUT, message.get()));
                }
                wait(100);
            }
        } catch (InterruptedException _) {
            enabled = false;
        }
    }
}
