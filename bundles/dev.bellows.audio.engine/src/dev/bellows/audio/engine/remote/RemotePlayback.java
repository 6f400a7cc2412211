package dev.bellows.audio.engine.remote;

import dev.bellows.audio.engine.plan.NodePort;
import dev.bellows.audio.engine.playback.Playback;
import dev.bellows.audio.engine.playback.PlaybackListener;
import java.util.Map;

/** A {@link Playback} in another process. No call waits, and what it tells is a few hundredths of a second old. */
public final class RemotePlayback {
    /** Hears how it goes, on the thread that reads the reports. */
    public interface Listener extends PlaybackListener {
        /** It could not start, for want of a device. Its end follows. */
        void noDevice(String reason);
    }

    private final long id;
    private final HostLink link;
    private final Listener listener;
    private volatile Report.Progress progress;
    private volatile boolean finished;

    RemotePlayback(long id, HostLink link, Listener listener) {
        this.id = id;
        this.link = link;
        this.listener = listener;
        progress = new Report.Progress(id, 0, Map.of(), Map.of());
    }

    /** See {@link Playback#stop}. One that has not started yet never does. */
    public void stop() {
        link.send(new Order.Stop(id, false));
    }

    /** Stops within a few milliseconds. A process that does not is ended. */
    public void cut() {
        link.cut(id);
    }

    /** Goes on from the same place with an edited version of the event. */
    public void swap(Cue edited) {
        link.send(new Order.Swap(id, edited));
    }

    public boolean isFinished() {
        return finished;
    }

    public double seconds() {
        return progress.seconds();
    }

    /** See {@link Playback#levels}. */
    public Map<Long, Float> levels() {
        return progress.levels();
    }

    /** See {@link Playback#signals}. */
    public Map<NodePort, Double> signals() {
        return progress.signals();
    }

    Listener listener() {
        return listener;
    }

    void note(Report.Progress latest) {
        progress = latest;
    }

    void finish() {
        finished = true;
        listener.finished();
    }
}
