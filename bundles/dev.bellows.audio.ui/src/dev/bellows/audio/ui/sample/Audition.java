package dev.bellows.audio.ui.sample;

import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.audio.edit.NewFiles;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.playback.Playback;
import dev.bellows.audio.engine.playback.PlaybackListener;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.audio.ui.preview.Speakers;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.ui.shell.Texts;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** Plays one sound file as a Bank of it alone would. */
final class Audition {
    private final Speakers speakers = Speakers.current();
    private final ResourceFile file;
    private volatile @Nullable Playback playback;

    Audition(ResourceFile file) {
        this.file = file;
    }

    /** Negative while nothing plays. */
    double secondsPlayed() {
        return running().map(Playback::seconds).orElse(-1.0);
    }

    /** @param changed hears on any thread that playing began or ended, with what went wrong or an empty text */
    void toggle(Consumer<String> changed) {
        speakers.controls().execute(() -> running().ifPresentOrElse(Playback::cut, () -> play(changed)));
    }

    void stop() {
        speakers.controls().execute(() -> running().ifPresent(Playback::cut));
    }

    private Optional<Playback> running() {
        Playback last = playback;
        return last == null || last.isFinished() ? Optional.empty() : Optional.of(last);
    }

    private void play(Consumer<String> changed) {
        try {
            playback = speakers.player().play(plan(), new Scene(), new PlaybackListener() {
                @Override
                public void finished() {
                    changed.accept("");
                }

                @Override
                public void warn(String message) {
                    changed.accept(message);
                }
            });
            changed.accept("");
        } catch (NoDeviceException e) {
            changed.accept(Texts.sentence(e.getMessage()));
        }
    }

    private EventPlan plan() {
        AudioLibrary onlyThisFile = new AudioLibrary(Catalogue.standard(), _ -> Optional.of(file));
        AudioGraph graph = onlyThisFile.parse(file.location(), NewFiles.emptyText(GraphKind.PROJECT));
        Node bank = new GraphEditor(graph).nodes().addBank(List.of(file.name()), 0, 0);
        return speakers.compiler().prepare(graph, bank, Supplies.NONE);
    }
}
