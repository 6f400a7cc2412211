package dev.bellows.resource.steam;

import dev.bellows.resource.files.ResourceFolder;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the search for installed games goes by.
 *
 * @param home the user's folder; with none, nothing is searched
 */
public record Computer(Map<String, String> environment, Optional<Path> home, boolean windows) {
    /** A computer on which nothing is installed. */
    public static final Computer BARE = new Computer(Map.of(), Optional.empty(), false);

    private static final Pattern REGISTRY_VALUE = Pattern.compile("REG_(?:EXPAND_)?SZ\\s+(.+)");
    private static final Pattern VARIABLE = Pattern.compile("%(\\w+)%");
    private static final List<String> STEAM_BELOW_HOME = List.of(
            ".local/share/Steam",
            ".steam/steam",
            ".steam/debian-installation",
            ".var/app/com.valvesoftware.Steam/data/Steam",
            "snap/steam/common/.local/share/Steam",
            "Library/Application Support/Steam");

    public static Computer current() {
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        String home = System.getenv(windows ? "USERPROFILE" : "HOME");
        return new Computer(System.getenv(), path(home == null ? System.getProperty("user.home") : home), windows);
    }

    /** The path in an environment variable. */
    public Optional<Path> variable(String name) {
        return path(environment.getOrDefault(name, ""));
    }

    /** Where the user's documents may be. Windows lets people move that folder. */
    public List<Path> documents() {
        List<Path> folders = new ArrayList<>();
        registry("HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\User Shell Folders", "Personal")
                .ifPresent(folders::add);
        home.ifPresent(folder -> folders.add(folder.resolve("Documents")));
        // In OneDrive its name is in the user's language, and "reg" garbles what is not ASCII.
        variable("OneDrive")
                .ifPresent(drive -> ResourceFolder.onDisk(drive)
                        .folders()
                        .forEach(inner -> folders.add(drive.resolve(inner.name()))));
        return folders;
    }

    /** Where Steam itself may be. */
    List<Path> steamRoots() {
        List<Path> roots = new ArrayList<>();
        registry("HKCU\\Software\\Valve\\Steam", "SteamPath").ifPresent(roots::add);
        variable("ProgramFiles(x86)").ifPresent(folder -> roots.add(folder.resolve("Steam")));
        home.ifPresent(folder -> STEAM_BELOW_HOME.forEach(below -> roots.add(folder.resolve(below))));
        return roots;
    }

    private Optional<Path> registry(String key, String name) {
        if (!windows) {
            return Optional.empty();
        }
        try {
            Process query = new ProcessBuilder("reg", "query", key, "/v", name)
                    .redirectErrorStream(true)
                    .start();
            if (!query.waitFor(5, TimeUnit.SECONDS)) {
                query.destroy();
                return Optional.empty();
            }
            return registryPath(query.inputReader().readAllAsString());
        } catch (IOException noRegistryTool) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** The path in the answer of {@code reg query}, with its variables filled in. */
    Optional<Path> registryPath(String answer) {
        Matcher value = REGISTRY_VALUE.matcher(answer);
        if (!value.find()) {
            return Optional.empty();
        }
        return path(VARIABLE.matcher(value.group(1).strip())
                .replaceAll(name -> Matcher.quoteReplacement(environment.getOrDefault(name.group(1), name.group()))));
    }

    static Optional<Path> path(String text) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }
}
