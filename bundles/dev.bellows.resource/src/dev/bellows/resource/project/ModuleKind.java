package dev.bellows.resource.project;

import dev.bellows.resource.files.ResourceFolder;
import java.util.List;
import java.util.Optional;

/**
 * A script module of a game.
 *
 * @param folders below {@code scripts}, in load order
 * @param configClass what lists its folders in a DayZ config
 */
record ModuleKind(String name, List<String> folders, String configClass) {
    /** The folder of a mod or game that holds the folders of the modules. */
    static final String SCRIPTS = "scripts";

    private static final List<ModuleKind> REFORGER = List.of(
            new ModuleKind("core", List.of("Core"), ""),
            new ModuleKind("gameLib", List.of("GameLib"), ""),
            new ModuleKind("game", List.of("Game", "GameCode", "Autotest/Game"), ""),
            new ModuleKind("workbench", List.of("WorkbenchCommon", "Workbench"), ""),
            new ModuleKind(
                    "workbenchGame", List.of("WorkbenchGameCommon", "WorkbenchGame", "Autotest/WorkbenchGame"), ""));

    private static final List<ModuleKind> DAYZ = List.of(
            new ModuleKind("core", List.of("1_Core"), "engineScriptModule"),
            new ModuleKind("gameLib", List.of("2_GameLib"), "gameLibScriptModule"),
            new ModuleKind("game", List.of("3_Game"), "gameScriptModule"),
            new ModuleKind("world", List.of("4_World"), "worldScriptModule"),
            new ModuleKind("mission", List.of("5_Mission"), "missionScriptModule"),
            new ModuleKind("workbench", List.of("editor/Workbench", "editor/plugins"), "workbenchScriptModule"));

    /** In load order. */
    static List<ModuleKind> of(Dialect dialect) {
        return dialect == Dialect.DAYZ ? DAYZ : REFORGER;
    }

    /** The module of scripts that lie in no module's folder: the last that a running game loads. */
    static String forLooseScripts(Dialect dialect) {
        return dialect == Dialect.DAYZ ? "mission" : "game";
    }

    /** The game whose module folders lie directly in this folder, which is called {@code name}. */
    static Optional<Dialect> heldBy(ResourceFolder folder, String name) {
        if (holdsAny(folder, DAYZ.subList(0, DAYZ.size() - 1))) {
            return Optional.of(Dialect.DAYZ);
        }
        // Core and Game are common words, so one of them alone shows nothing.
        boolean telling =
                name.equalsIgnoreCase(SCRIPTS) || folder.folder("GameLib").isPresent();
        return telling && holdsAny(folder, REFORGER) ? Optional.of(Dialect.REFORGER) : Optional.empty();
    }

    /** Whether these module folders are a game's own: only the game declares the engine's classes. */
    static boolean areTheGames(ResourceFolder holder) {
        return holder.folder("1_Core/proto").isPresent()
                || holder.folder("Core/proto").isPresent()
                || holder.folder("Core/generated").isPresent();
    }

    private static boolean holdsAny(ResourceFolder folder, List<ModuleKind> kinds) {
        return kinds.stream()
                .flatMap(kind -> kind.folders.stream())
                .anyMatch(path -> folder.folder(path).isPresent());
    }
}
