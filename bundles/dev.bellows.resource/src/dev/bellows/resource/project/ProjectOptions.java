package dev.bellows.resource.project;

import dev.bellows.resource.steam.Computer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the user said about a project, beyond its paths. It goes before the mod's settings.
 *
 * @param game an installed game, or a folder of its extracted data or scripts
 * @param with where dependencies lie, as source or packed
 * @param defines preprocessor flags
 */
public record ProjectOptions(
        Optional<Path> game, List<Path> with, List<String> defines, Optional<Dialect> dialect, Computer computer) {
    /** Nothing said, and no installed game or download is looked for. */
    public static final ProjectOptions ISOLATED =
            new ProjectOptions(Optional.empty(), List.of(), List.of(), Optional.empty(), Computer.BARE);

    /** Nothing said: the game and downloaded mods are looked for on this computer. */
    public static ProjectOptions detected() {
        return ISOLATED.on(Computer.current());
    }

    public ProjectOptions on(Computer other) {
        return new ProjectOptions(game, with, defines, dialect, other);
    }

    public ProjectOptions withGame(Path folder) {
        return new ProjectOptions(Optional.of(folder), with, defines, dialect, computer);
    }

    public ProjectOptions withDependenciesIn(List<Path> folders) {
        return new ProjectOptions(game, List.copyOf(folders), defines, dialect, computer);
    }

    public ProjectOptions withDefines(List<String> flags) {
        return new ProjectOptions(game, with, List.copyOf(flags), dialect, computer);
    }

    public ProjectOptions withDialect(Dialect chosen) {
        return new ProjectOptions(game, with, defines, Optional.of(chosen), computer);
    }
}
