package dev.bellows.audio.engine.remote;

import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.playback.Player;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.resource.files.ResourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** Plays what a {@link RemotePlayer} orders. Slow work has its own thread, so a change of a scene never waits. */
public final class PlayerHost {
    private static final long REPORT_NANOS = 30_000_000;

    private final Player player;
    private final Line line = new Line();
    private final EventCompiler compiler = new EventCompiler();
    private final Map<Long, Scene> scenes = new HashMap<>();
    private final Map<Long, HostedPlayback> playbacks = new ConcurrentHashMap<>();
    private final Executor slowWork = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("Bellows sound preparation").daemon().factory());

    private PlayerHost(Player player) {
        this.player = player;
    }

    /** The whole life of a process that takes orders on its standard input. It ends when that does. */
    public static void serve(SoundDevices devices) throws IOException {
        OutputStream reports = System.out;
        // What a plug-in prints must not get among the reports.
        System.setOut(System.err);
        try (Player player = new Player(devices)) {
            new PlayerHost(player).serve(System.in, reports);
        }
    }

    private void serve(InputStream orders, OutputStream reports) throws IOException {
        player.meter(true);
        slowWork.execute(this::warmUp);
        Thread.ofPlatform().name("Bellows sound reports").daemon().start(this::keepReporting);
        line.run(orders, reports, Order.class, this::obey);
    }

    /** Loads the catalogue, the compiler and the sound library before the first sound has to wait for them. */
    private void warmUp() {
        Plugins.installed().onFault(fault -> report(new Report.PluginFault(fault)));
        Cue.ofSample(ResourceFile.onDisk(Path.of("Absent.wav"))).prepare(compiler);
        player.devices();
    }

    private void obey(Order order) {
        switch (order) {
            case Order.SetScene set -> scene(set.scene()).adopt(set.state());
            case Order.Play play -> {
                HostedPlayback playback =
                        new HostedPlayback(play.playback(), scene(play.scene()), this::report, slowWork);
                playbacks.put(play.playback(), playback);
                playback.offer(play.cue(), compiler, player);
            }
            case Order.Swap swap ->
                playback(swap.playback()).ifPresent(playback -> playback.offer(swap.cue(), compiler, player));
            case Order.Stop stop -> playback(stop.playback()).ifPresent(playback -> playback.stop(stop.atOnce()));
            case Order.ListDevices list -> answer(list.question(), player::devices);
            case Order.UseDevice use ->
                answer(use.question(), () -> {
                    player.useDevice(use.name());
                    return List.of();
                });
        }
    }

    private Scene scene(long id) {
        return scenes.computeIfAbsent(id, _ -> new Scene());
    }

    private Optional<HostedPlayback> playback(long id) {
        return Optional.ofNullable(playbacks.get(id));
    }

    private void answer(long question, Callable<List<String>> work) {
        slowWork.execute(() -> {
            try {
                report(new Report.Answer(question, work.call()));
            } catch (NoDeviceException refusal) {
                report(new Report.Refusal(question, String.valueOf(refusal.getMessage())));
            } catch (Exception | LinkageError failure) {
                report(new Report.Refusal(question, "the sound library failed: " + failure));
            }
        });
    }

    private void report(Report report) {
        if (report instanceof Report.End end) {
            playbacks.remove(end.playback());
        }
        line.send(report);
    }

    private void keepReporting() {
        long sent = 0;
        while (true) {
            LockSupport.parkNanos(REPORT_NANOS);
            long written = player.tap().written();
            if (written > sent && !line.isBusy()) {
                report(new Report.Output(player.tap().before(written, written - sent)));
                playbacks.values().forEach(HostedPlayback::reportProgress);
                sent = written;
            }
        }
    }
}
