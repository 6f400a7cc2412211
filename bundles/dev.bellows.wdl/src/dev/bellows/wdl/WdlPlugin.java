package dev.bellows.wdl;

import dev.bellows.api.Plugin;
import dev.bellows.api.commands.Command;
import dev.bellows.api.files.FileType;
import java.util.List;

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
}
