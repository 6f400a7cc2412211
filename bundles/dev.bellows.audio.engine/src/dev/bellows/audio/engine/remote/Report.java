package dev.bellows.audio.engine.remote;

import dev.bellows.audio.engine.plan.NodePort;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What a {@link PlayerHost} tells its {@link RemotePlayer}. */
sealed interface Report extends Serializable {
    record Progress(long playback, double seconds, Map<Long, Float> levels, Map<NodePort, Double> signals)
            implements Report {}

    /** What has gone to the device since the last such report. */
    record Output(float[][] audio) implements Report {}

    record Warning(long playback, String message) implements Report {}

    /** It could not start, for want of a device. Its end follows. */
    record NoDevice(long playback, String reason) implements Report {}

    record End(long playback) implements Report {}

    record Answer(long question, List<String> lines) implements Report {}

    record Refusal(long question, String reason) implements Report {}

    /** A failure of a plug-in that belongs to no playback. */
    record PluginFault(String message) implements Report {}
}
