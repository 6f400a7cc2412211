package dev.bellows.audio.engine.playback;

import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.NodePort;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.Performance;
import dev.bellows.audio.engine.stage.Stage;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** An event that is playing. Any thread may use it. Signals and positions are changed through its {@link Scene}. */
public final class Playback {
    private final Stage stage;
    private final Scene scene;
    private final long seed;
    private final boolean staysArmed;
    private final PlaybackListener listener;
    private final Set<String> told = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Playback> end = new CompletableFuture<>();
    private volatile boolean finished;
    private volatile Performance performance;

    Playback(Stage stage, EventPlan plan, Scene scene, long seed, boolean staysArmed, PlaybackListener listener) {
        this.stage = stage;
        this.scene = scene;
        this.seed = seed;
        this.staysArmed = staysArmed;
        this.listener = listener;
        performance = stage.prepare(plan, scene, seed, staysArmed);
    }

    /** Stops as the game would: loops end, and fades and tails are played. That can take seconds. */
    public synchronized void stop() {
        stage.stop(performance);
    }

    /** Stops within a few milliseconds. */
    public synchronized void cut() {
        stage.cut(performance);
    }

    /** Cuts it when it has played for so many seconds. */
    public synchronized void cutAfter(double seconds) {
        performance.cutAfter(seconds);
    }

    /** How long it has played, by the device's clock. */
    public double seconds() {
        return performance.seconds();
    }

    /** Goes on from the same place with an edited version of the event. Call it off the UI thread. */
    public void swap(EventPlan edited) {
        // Stopping must not have to wait for this.
        Performance next = stage.prepare(edited, scene, seed, staysArmed);
        synchronized (this) {
            if (!isFinished()) {
                stage.replace(performance, next);
                performance = next;
            }
        }
    }

    public boolean isFinished() {
        return finished;
    }

    /** Waits for the end, for at most so long, and tells whether it came. */
    public boolean awaitEnd(Duration patience) throws InterruptedException {
        try {
            end.get(patience.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (TimeoutException | ExecutionException notYet) {
            return false;
        }
    }

    /** Whether it would, as things stand, go on until it is stopped. */
    public boolean isEndless() {
        return performance.isEndless();
    }

    /**
     * The nodes that are playing, by id, each with its recent peak, where 1 is full scale. The keys are so also the
     * active branches. The peaks are 0 unless {@link Player#meter} is on.
     */
    public Map<Long, Float> levels() {
        return performance.levels();
    }

    /** The values on the output ports of the Signal, Variable and Constants nodes that the event uses. */
    public Map<NodePort, Double> signals() {
        return performance.signals();
    }

    Performance performance() {
        return performance;
    }

    /** Passes on a warning, unless it was given before. */
    void warnOnce(String message) {
        if (told.add(message)) {
            listener.warn(message);
        }
    }

    void warn(String message) {
        listener.warn(message);
    }

    void finish() {
        try {
            performance.troubles().forEach(this::warnOnce);
            // Before the listener, which may ask.
            finished = true;
            listener.finished();
        } finally {
            end.complete(this);
        }
    }
}
