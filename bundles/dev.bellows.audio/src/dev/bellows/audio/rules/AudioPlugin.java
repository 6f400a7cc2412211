package dev.bellows.audio.rules;

import dev.bellows.api.Plugin;
import dev.bellows.api.files.FileType;
import dev.bellows.resource.check.Checker;
import dev.bellows.resource.check.CheckerSource;
import java.util.List;

/** Adds the files of audio graphs, and the check of the event names that other files use. */
public final class AudioPlugin implements Plugin, CheckerSource {
    @Override
    public List<FileType> fileTypes() {
        return List.of(new GraphFiles());
    }

    @Override
    public List<Checker> checkers(Checker scripts) {
        return List.of(new EventNameChecker());
    }
}
