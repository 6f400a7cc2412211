package dev.bellows.audio.rules;

import dev.bellows.api.Plugin;
import dev.bellows.api.audio.AudioClass;
import dev.bellows.api.files.FileType;
import dev.bellows.audio.catalogue.GameClasses;
import java.util.List;
import java.util.Set;

/** Adds the game's audio classes, the files of audio graphs, and the check of the event names that other files use. */
public final class AudioPlugin implements Plugin {
    @Override
    public List<AudioClass> audioClasses() {
        return GameClasses.ALL;
    }

    @Override
    public List<FileType> fileTypes() {
        return List.of(new GraphFiles(), new EventNameChecker());
    }

    @Override
    public Set<String> ruleIds() {
        return Set.of(
                "absent-audio-file",
                "audio-root",
                "dangling-link",
                "duplicate-event-name",
                "duplicate-node-id",
                "graph-cycle",
                "invalid-audio-value",
                "missing-resource",
                "missing-sample",
                "mixer-routing",
                "selector-gap",
                "selector-overlap",
                "sound-without-source",
                "source-without-sound",
                "stream-into-selector",
                "threshold-below-reset",
                "unknown-audio-class",
                "unknown-audio-key",
                "unknown-audio-variable",
                "unknown-port",
                "unknown-sound-event",
                "value-out-of-range",
                "wrong-port-kind");
    }
}
