package dev.bellows.audio.ui.sample;

import dev.bellows.audio.engine.remote.Cue;
import dev.bellows.audio.engine.remote.RemotePlayback;
import dev.bellows.audio.engine.remote.RemotePlayer;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.ui.preview.Speakers;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.ui.shell.Texts;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** Plays one sound file as a Bank of it alone would. For the UI thread. */
final class Audition {
    private final RemotePlayer player = Speakers.current().player();
    private final Scene scene = new Scene();
    private final ResourceFile file;
    private @Nullable RemotePlayback playback;

    Audition(ResourceFile file) {
        this.file = file;
        player.wake();
    }

    /** Negative while nothing plays. */
    double secondsPlayed() {
        return running().map(RemotePlayback::seconds).orElse(-1.0);
    }

    /** @param changed hears on any thread that playing began or ended, with what went wrong or an empty text */
    void toggle(Consumer<String> changed) {
        running().ifPresentOrElse(RemotePlayback::cut, () -> play(changed));
    }

    void stop() {
        running().ifPresent(RemotePlayback::cut);
    }

    private Optional<RemotePlayback> running() {
        RemotePlayback last = playback;
        return last == null || last.isFinished() ? Optional.empty() : Optional.of(last);
    }

    private void play(Consumer<String> changed) {
        changed.accept("");
        playback = player.play(Cue.ofSample(file), scene, new RemotePlayback.Listener() {
            private String trouble = "";

            @Override
            public void finished() {
                changed.accept(trouble);
            }

            @Override
            public void warn(String message) {
                trouble = Texts.sentence(message);
                changed.accept(trouble);
            }

            @Override
            public void noDevice(String reason) {
                warn(reason);
            }
        });
    }
}
