package dev.bellows.wdl;

import dev.bellows.api.Plugin;
import dev.bellows.api.commands.Command;
import dev.bellows.api.files.FileType;
import java.util.List;
import java.util.Set;

/** Adds WDL files and {@code bellows wdl}. */
public final class WdlPlugin implements Plugin {
    @Override
    public List<FileType> fileTypes() {
        return List.of(new WdlFiles());
    }

    @Override
    public List<Command> commands() {
        return List.of(new WdlCommand());
    }

    @Override
    public Set<String> ruleIds() {
        return Set.of(
                "wdl-conflicting-stat",
                "wdl-cut",
                "wdl-dropped",
                "wdl-duplicate",
                "wdl-encoding",
                "wdl-key-is-path",
                "wdl-lenient-json",
                "wdl-misnamed-section",
                "wdl-missing-attribute",
                "wdl-overflow",
                "wdl-syntax",
                "wdl-unknown-attribute",
                "wdl-unknown-reference",
                "wdl-unknown-word",
                "wdl-unreachable-room",
                "wdl-unreadable",
                "wdl-wrong-type");
    }
}
