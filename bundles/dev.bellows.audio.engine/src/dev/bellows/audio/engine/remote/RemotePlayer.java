package dev.bellows.audio.engine.remote;

import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.playback.OutputTap;
import dev.bellows.audio.engine.playback.Player;
import dev.bellows.audio.engine.scene.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.eclipse.jdt.annotation.Nullable;

/** A {@link Player} in another process, which is started when it is needed and again if it has gone. For any thread. */
public final class RemotePlayer implements AutoCloseable {
    /** Starts a process that runs {@link PlayerHost#serve}. */
    @FunctionalInterface
    public interface Launcher {
        Process start() throws IOException;
    }

    /** How long the process may take to answer, or to stop a sound. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Launcher launcher;
    private final Consumer<String> log;
    private final Duration patience;
    private final OutputTap tap = new OutputTap();
    private final Map<Scene, Long> scenes = new WeakHashMap<>();
    private long numbered;
    private volatile String device = SoundDevices.DEFAULT;
    private @Nullable HostLink link;

    /** @param log hears why a process has gone unasked, with the last that it printed */
    public RemotePlayer(Launcher launcher, Consumer<String> log) {
        this(launcher, log, PATIENCE);
    }

    RemotePlayer(Launcher launcher, Consumer<String> log, Duration patience) {
        this.launcher = launcher;
        this.log = log;
        this.patience = patience;
    }

    /** Starts the process now, so that the first sound need not wait for it. */
    public void wake() {
        link();
    }

    private synchronized HostLink link() {
        HostLink current = link;
        if (current == null || current.hasGone()) {
            current = new HostLink(tap, patience, log);
            link = current;
            if (!device.equals(SoundDevices.DEFAULT)) {
                current.ask(question -> new Order.UseDevice(question, device));
            }
            current.start(launcher);
        }
        return current;
    }

    /** Plays with a seed of chance, and returns at once. Changes of the scene are heard. */
    public synchronized RemotePlayback play(Cue cue, Scene scene, RemotePlayback.Listener listener) {
        long id = scenes.computeIfAbsent(scene, this::follow);
        HostLink current = link();
        current.send(new Order.SetScene(id, scene.state()));
        return current.play(cue, id, listener);
    }

    private long follow(Scene scene) {
        long id = ++numbered;
        scene.watch(() -> send(id, scene));
        return id;
    }

    private synchronized void send(long id, Scene scene) {
        HostLink current = link;
        if (current != null && !current.hasGone()) {
            current.send(new Order.SetScene(id, scene.state()));
        }
    }

    /** All that plays or is about to. */
    public synchronized List<RemotePlayback> playbacks() {
        HostLink current = link;
        return current == null ? List.of() : current.playbacks();
    }

    public OutputTap tap() {
        return tap;
    }

    /** The names of the devices. Call it off the UI thread. */
    public List<String> devices() throws NoDeviceException {
        return ask(Order.ListDevices::new);
    }

    /** Plays on this device from now on, also what is playing. Call it off the UI thread. */
    public void useDevice(String name) throws NoDeviceException {
        ask(question -> new Order.UseDevice(question, name));
        device = name;
    }

    private List<String> ask(LongFunction<Order> question) throws NoDeviceException {
        try {
            return link().ask(question).join();
        } catch (CompletionException refusal) {
            throw new NoDeviceException(String.valueOf(refusal.getCause().getMessage()));
        }
    }

    /** Ends the process at once. */
    @Override
    public synchronized void close() {
        HostLink current = link;
        if (current != null) {
            current.close();
            link = null;
        }
    }
}
