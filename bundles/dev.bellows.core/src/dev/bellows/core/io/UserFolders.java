package dev.bellows.core.io;

import java.nio.file.Path;

/** Where Bellows keeps its own files, which is never in a mod. The launch scripts use the same folders. */
public final class UserFolders {
    private UserFolders() {}

    /** The folder for what can be made again; it may not exist yet. {@code BELLOWS_HOME} moves it. */
    public static Path cache() {
        String home = System.getenv("BELLOWS_HOME");
        if (home != null && !home.isEmpty()) {
            return Path.of(home, "cache");
        }
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return fromEnvironment("LOCALAPPDATA", "AppData/Local").resolve("Bellows/cache");
        }
        if (system.startsWith("Mac")) {
            return Path.of(System.getProperty("user.home"), "Library/Caches/Bellows");
        }
        return fromEnvironment("XDG_CACHE_HOME", ".cache").resolve("bellows");
    }

    private static Path fromEnvironment(String variable, String belowHome) {
        String value = System.getenv(variable);
        return value == null || value.isEmpty() ? Path.of(System.getProperty("user.home"), belowHome) : Path.of(value);
    }
}
