package dev.bellows.resource.project;

import dev.bellows.resource.steam.Computer;
import dev.bellows.resource.steam.Steam;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where the games and the mods downloaded for them are on a computer. */
public final class Installations {
    /** Steam's ids of the game, its server, its experimental version and that one's server. */
    private static final List<Integer> REFORGER_APPS = List.of(1874880, 1874900, 1890860, 1890870);

    private static final List<Integer> DAYZ_APPS = List.of(221100, 223350, 1024020, 1042420);
    private static final int REFORGER_TOOLS = 1874910;

    private Installations() {}

    /** The folders of a game that Steam has installed, the stable client first. */
    public static List<Path> games(Dialect dialect, Computer computer) {
        Steam steam = Steam.on(computer);
        return (dialect == Dialect.DAYZ ? DAYZ_APPS : REFORGER_APPS)
                .stream().flatMap(app -> steam.installs(app).stream()).toList();
    }

    /** Which game a folder holds: installed, or its extracted data or scripts. */
    public static Optional<Dialect> gameIn(Path folder) {
        return Files.isDirectory(folder) ? GameData.in(folder).map(Mod::dialect) : Optional.empty();
    }

    /** The folders that hold downloaded mods, one in each subfolder. */
    public static List<Path> downloads(Dialect dialect, Computer computer) {
        Steam steam = Steam.on(computer);
        if (dialect == Dialect.DAYZ) {
            return steam.workshop(DAYZ_APPS.getFirst());
        }
        List<Path> documents = new ArrayList<>(computer.documents());
        documents.addAll(steam.protonDocuments(REFORGER_TOOLS));
        documents.addAll(steam.protonDocuments(REFORGER_APPS.getFirst()));
        return documents.stream()
                .distinct()
                .flatMap(folder -> List.of("ArmaReforgerWorkbench", "ArmaReforger").stream()
                        .map(profile -> folder.resolve("My Games", profile, "addons")))
                .filter(Files::isDirectory)
                .toList();
    }
}
