package dev.bellows.audio.engine.remote;

import dev.bellows.audio.engine.scene.Scene;
import java.io.Serializable;

/** What a {@link RemotePlayer} tells its {@link PlayerHost}. The sender numbers scenes, playbacks and questions. */
sealed interface Order extends Serializable {
    /** Makes a scene, or changes it. */
    record SetScene(long scene, Scene.State state) implements Order {}

    record Play(long playback, Cue cue, long scene) implements Order {}

    record Swap(long playback, Cue cue) implements Order {}

    record Stop(long playback, boolean atOnce) implements Order {}

    /** Is answered with the names of the devices. */
    record ListDevices(long question) implements Order {}

    /** Is answered with no lines, or refused. */
    record UseDevice(long question, String name) implements Order {}
}
