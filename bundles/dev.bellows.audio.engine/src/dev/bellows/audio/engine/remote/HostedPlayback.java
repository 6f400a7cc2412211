package dev.bellows.audio.engine.remote;

import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.playback.Playback;
import dev.bellows.audio.engine.playback.PlaybackListener;
import dev.bellows.audio.engine.playback.Player;
import dev.bellows.audio.engine.scene.Scene;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** A playback in its host, from the order to play until its end. It can be stopped while it is being prepared. */
final class HostedPlayback implements PlaybackListener {
    private final long id;
    private final Scene scene;
    private final Consumer<Report> reports;
    private final Executor slowWork;

    /** Of several edits that wait, only the last is prepared. */
    private final AtomicReference<@Nullable Cue> waiting = new AtomicReference<>();

    private volatile @Nullable Playback playback;
    private volatile boolean withdrawn;

    HostedPlayback(long id, Scene scene, Consumer<Report> reports, Executor slowWork) {
        this.id = id;
        this.scene = scene;
        this.reports = reports;
        this.slowWork = slowWork;
    }

    /** Plays a cue, or swaps to it, when it has been prepared. */
    void offer(Cue cue, EventCompiler compiler, Player player) {
        waiting.set(cue);
        slowWork.execute(() -> advance(compiler, player));
    }

    private void advance(EventCompiler compiler, Player player) {
        Cue cue = waiting.getAndSet(null);
        if (cue == null || withdrawn) {
            return;
        }
        try {
            play(cue.prepare(compiler), player);
        } catch (NoDeviceException refusal) {
            reports.accept(new Report.NoDevice(id, String.valueOf(refusal.getMessage())));
            stop(true);
        } catch (RuntimeException | Error failure) {
            warn("the sound could not be prepared: " + failure);
            stop(true);
        }
    }

    private void play(EventPlan plan, Player player) throws NoDeviceException {
        Playback running = playback;
        if (running != null) {
            running.swap(plan);
        } else if (!withdrawn) {
            begin(player.play(plan, scene, this));
        }
    }

    private synchronized void begin(Playback started) {
        playback = started;
        if (withdrawn) {
            started.cut();
        }
    }

    synchronized void stop(boolean atOnce) {
        Playback running = playback;
        if (running == null) {
            withdrawn = true;
            // After its preparation, so that one that hangs shows as an end that does not come.
            slowWork.execute(this::finished);
        } else if (atOnce) {
            running.cut();
        } else {
            running.stop();
        }
    }

    void reportProgress() {
        Playback running = playback;
        if (running != null) {
            reports.accept(new Report.Progress(id, running.seconds(), running.levels(), running.signals()));
        }
    }

    @Override
    public void finished() {
        reports.accept(new Report.End(id));
    }

    @Override
    public void warn(String message) {
        reports.accept(new Report.Warning(id, message));
    }
}
