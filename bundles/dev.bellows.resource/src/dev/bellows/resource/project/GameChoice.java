package dev.bellows.resource.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Which of the two games a project is for, and where that game's data is. */
record GameChoice(Dialect dialect, Optional<Mod> game) {
    private static final String VARIABLE = "BELLOWS_GAME";

    /** @param offered the mods that were given as dependencies */
    static GameChoice of(Selection selection, List<Mod> offered, ProjectOptions options) throws ProjectException {
        Optional<Mod> given = gameIn(options.game(), "--game ");
        Optional<Mod> named =
                given.isPresent() ? given : gameIn(options.computer().variable(VARIABLE), VARIABLE + "=");
        List<Mod> checked = selection.checked();
        Dialect dialect = options.dialect()
                .or(() -> selection.allSettings().stream()
                        .flatMap(settings -> settings.dialect().stream())
                        .map(name -> Dialect.valueOf(name.toUpperCase(Locale.ROOT)))
                        .findFirst())
                .or(() -> given.map(Mod::dialect).filter(chosen -> checked.isEmpty() || count(checked, chosen) > 0))
                .or(() -> commonest(checked))
                .or(() -> commonest(offered))
                .or(() -> LooseFiles.dialectOf(selection.modless()))
                .or(() -> named.map(Mod::dialect))
                .orElse(Dialect.REFORGER);
        Optional<Mod> own = firstGame(checked, dialect);
        if (own.isEmpty() && given.isPresent() && given.get().dialect() != dialect) {
            throw wrongGame(given.get(), dialect, "--game ");
        }
        List<Path> configured = selection.allSettings().stream()
                .flatMap(settings -> settings.game().stream())
                .toList();
        return new GameChoice(
                dialect,
                own.or(() -> firstGame(named.stream().toList(), dialect))
                        .or(() -> firstGameIn(configured, dialect))
                        .or(() -> firstGame(selection.bystanders(), dialect))
                        .or(() -> firstGame(offered, dialect))
                        .or(() -> firstGameIn(Installations.games(dialect, options.computer()), dialect)));
    }

    /** The game in a folder that the user gave after {@code origin}, which has to be this one. */
    static Mod gameOf(Dialect dialect, Path folder, String origin) throws ProjectException {
        Mod game = gameIn(Optional.of(folder), origin).orElseThrow();
        if (game.dialect() != dialect) {
            throw wrongGame(game, dialect, origin);
        }
        return game;
    }

    private static ProjectException wrongGame(Mod game, Dialect wanted, String origin) {
        return new ProjectException("%s%s: that is %s, but the files to check are for %s"
                .formatted(origin, game.location(), game.name(), wanted.gameName()));
    }

    private static Optional<Mod> gameIn(Optional<Path> given, String origin) throws ProjectException {
        if (given.isEmpty()) {
            return Optional.empty();
        }
        Path folder = ProjectException.requireExisting(given.get(), origin);
        return Optional.of(GameData.in(folder)
                .orElseThrow(() -> new ProjectException(origin + folder + ": no game data there; give the folder of an"
                        + " installed game, or of its extracted data or scripts")));
    }

    private static Optional<Dialect> commonest(List<Mod> mods) {
        long dayz = count(mods, Dialect.DAYZ);
        long reforger = count(mods, Dialect.REFORGER);
        return dayz + reforger == 0 ? Optional.empty() : Optional.of(dayz > reforger ? Dialect.DAYZ : Dialect.REFORGER);
    }

    private static long count(List<Mod> mods, Dialect dialect) {
        return mods.stream()
                .filter(mod -> !mod.isLoose() && mod.dialect() == dialect)
                .count();
    }

    private static Optional<Mod> firstGameIn(List<Path> folders, Dialect dialect) {
        return firstGame(
                folders.stream().flatMap(folder -> GameData.in(folder).stream()).toList(), dialect);
    }

    private static Optional<Mod> firstGame(List<Mod> mods, Dialect dialect) {
        return mods.stream()
                .filter(mod -> mod.isGame() && mod.dialect() == dialect)
                .findFirst();
    }
}
