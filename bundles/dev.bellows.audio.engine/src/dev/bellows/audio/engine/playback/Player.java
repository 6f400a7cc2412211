package dev.bellows.audio.engine.playback;

import dev.bellows.audio.engine.kernel.VectorSupport;
import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.sample.Sample;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.Performance;
import dev.bellows.audio.engine.stage.Stage;
import dev.bellows.audio.engine.unit.Fault;
import dev.bellows.audio.engine.unit.RenderContext;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Plays prepared events on a sound device. Make one and keep it: it opens the device when something plays and lets it
 * go after a while of silence. Its thread reads long samples ahead, reports, and reopens a lost device.
 */
public final class Player implements AutoCloseable {
    private static final long ROUND_NANOS = 10_000_000;
    private static final long SECOND_NANOS = 1_000_000_000;
    private static final long IDLE_NANOS = 20 * SECOND_NANOS;
    private static final int REHEARSAL_BLOCKS = 40;

    /**
     * Below this many steps the scalar kernels need under a quarter of a core. Warming up the vector kernels makes so
     * much garbage that, on a busy machine, the collector's pauses are heard.
     */
    private static final int STEPS_WORTH_VECTORS = 2000;

    private final SoundDevices devices;
    private final Stage stage = new Stage(SoundDevices.SAMPLE_RATE, 2, false);
    private final LiveFeed feed = new LiveFeed(stage);
    private final DeviceLink link;
    private final List<Playback> playing = new CopyOnWriteArrayList<>();
    private final Queue<String> deviceNotices = new ConcurrentLinkedQueue<>();
    private @Nullable Thread keeper;
    private boolean vectorsWanted;
    private long busyAt;
    private long tidiedAt;

    public Player(SoundDevices devices) {
        this.devices = devices;
        link = new DeviceLink(devices, feed, deviceNotices::add);
    }

    /** The names of the devices. Call it off the UI thread. */
    public List<String> devices() {
        return devices.names();
    }

    /** Plays on this device from now on, also what is playing. Call it off the UI thread. */
    public synchronized void useDevice(String name) throws NoDeviceException {
        link.choose(name);
    }

    /** Turns the measuring of {@link Playback#levels} on or off. */
    public void meter(boolean on) {
        stage.meter(on);
    }

    public OutputTap tap() {
        return feed.tap();
    }

    /** Plays an event with a seed of chance. A sound with a trigger waits for it until it is stopped. */
    public Playback play(EventPlan plan, Scene scene, PlaybackListener listener) throws NoDeviceException {
        return play(plan, scene, ThreadLocalRandom.current().nextLong(), true, listener);
    }

    /**
     * Plays an event. Call it off the UI thread.
     *
     * @param staysArmed whether a sound with a trigger goes on waiting for it until it is stopped
     */
    public Playback play(EventPlan plan, Scene scene, long seed, boolean staysArmed, PlaybackListener listener)
            throws NoDeviceException {
        rehearse(plan, scene, seed);
        Playback playback = new Playback(stage, plan, scene, seed, staysArmed, listener);
        synchronized (this) {
            link.open();
            stage.start(playback.performance());
            playing.add(playback);
            busyAt = System.nanoTime();
            if (keeper == null) {
                keeper = Thread.ofPlatform()
                        .name("Bellows audio keeper")
                        .daemon()
                        .start(this::keep);
            }
            speedUpIfWorthIt();
        }
        return playback;
    }

    /** Plays the start unheard, so that its classes are loaded and linked before the device has to wait for that. */
    private static void rehearse(EventPlan plan, Scene scene, long seed) {
        Stage unheard = new Stage(SoundDevices.SAMPLE_RATE, 2, false);
        LiveFeed silent = new LiveFeed(unheard);
        Performance performance = unheard.prepare(plan, scene, seed, false);
        unheard.start(performance);
        float[] interleaved = new float[2 * RenderContext.BLOCK];
        for (int block = 0; block < REHEARSAL_BLOCKS; block++) {
            silent.fill(interleaved, RenderContext.BLOCK);
        }
    }

    private void speedUpIfWorthIt() {
        int steps = playing.stream()
                .flatMap(playback -> playback.performance().plan().sounds().stream())
                .mapToInt(sound -> sound.chain().size())
                .sum();
        if (!vectorsWanted && steps >= STEPS_WORTH_VECTORS) {
            vectorsWanted = true;
            Thread.ofPlatform().name("Bellows audio warm-up").daemon().start(() -> stage.use(VectorSupport.warmedUp()));
        }
    }

    private void keep() {
        while (tendDevice()) {
            try {
                stream();
                report();
            } catch (RuntimeException fromListener) {
                Thread self = Thread.currentThread();
                self.getUncaughtExceptionHandler().uncaughtException(self, fromListener);
            }
            LockSupport.parkNanos(ROUND_NANOS);
        }
    }

    /** Tells whether this thread is still needed. */
    private synchronized boolean tendDevice() {
        if (keeper != Thread.currentThread()) {
            return false;
        }
        if (!playing.isEmpty()) {
            busyAt = System.nanoTime();
        } else if (System.nanoTime() - busyAt > IDLE_NANOS) {
            link.close();
            keeper = null;
            return false;
        }
        link.tend();
        return true;
    }

    private void stream() {
        Set<Sample> samples = new HashSet<>();
        playing.forEach(playback -> samples.addAll(playback.performance().plan().samples()));
        samples.forEach(Sample::loadRequested);
        if (System.nanoTime() - tidiedAt > SECOND_NANOS) {
            tidiedAt = System.nanoTime();
            samples.forEach(Sample::dropUnused);
        }
    }

    private void report() {
        // Those that have finished are noted first, so that they get their last faults before they go.
        List<Playback> over = playing.stream()
                .filter(playback -> playback.performance().isFinished())
                .toList();
        stage.faults().drain(this::report);
        for (String notice = deviceNotices.poll(); notice != null; notice = deviceNotices.poll()) {
            for (Playback playback : playing) {
                playback.warn(notice);
            }
        }
        over.forEach(this::finish);
    }

    private void report(Fault fault) {
        List<Playback> concerned = playing.stream()
                .filter(playback -> playback.performance().plan().involves(fault.node()))
                .toList();
        (concerned.isEmpty() ? playing : concerned).forEach(playback -> playback.warnOnce(fault.message()));
    }

    private void finish(Playback playback) {
        if (playing.remove(playback)) {
            playback.finish();
        }
    }

    /** How long a rendered block takes to be heard, as the device reports it; 0 while none is open. */
    public synchronized double latencySeconds() {
        return link.latencySeconds();
    }

    /** Lets the device go at once. All that plays is told that it has finished. */
    @Override
    public void close() {
        synchronized (this) {
            keeper = null;
            link.close();
            playing.forEach(Playback::cut);
        }
        playing.forEach(this::finish);
    }
}
