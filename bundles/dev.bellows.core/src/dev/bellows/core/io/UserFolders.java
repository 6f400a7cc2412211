package dev.bellows.core.io;

import java.nio.file.Path;

/** Where Bellows keeps its own files, which is never in a mod. {@code BELLOWS_HOME} moves all of them. */
public final class UserFolders {
    private UserFolders() {}

    /** The folder for what can be made again; it may not exist yet. */
    public static Path cache() {
        return folder("cache", "Library/Caches/Bellows", "XDG_CACHE_HOME", ".cache");
    }

    /** The folder for the workbench's state: open mods, window layout, preferences. It may not exist yet. */
    public static Path workspace() {
        return folder("data", "Library/Application Support/Bellows", "XDG_DATA_HOME", ".local/share")
                .resolve("workspace");
    }

    private static Path folder(String name, String onMac, String xdgVariable, String xdgDefault) {
        String home = System.getenv("BELLOWS_HOME");
        if (home != null && !home.isEmpty()) {
            return Path.of(home, name).toAbsolutePath();
        }
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return fromEnvironment("LOCALAPPDATA", "AppData/Local").resolve("Bellows", name);
        }
        if (system.startsWith("Mac")) {
            return Path.of(System.getProperty("user.home"), onMac);
        }
        return fromEnvironment(xdgVariable, xdgDefault).resolve("bellows");
    }

    private static Path fromEnvironment(String variable, String belowHome) {
        String value = System.getenv(variable);
        return value == null || value.isEmpty() ? Path.of(System.getProperty("user.home"), belowHome) : Path.of(value);
    }
}
