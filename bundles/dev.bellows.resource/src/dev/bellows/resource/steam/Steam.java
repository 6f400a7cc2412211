package dev.bellows.resource.steam;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Steam's libraries. Whatever is absent or unreadable is just not found.
 *
 * @param libraries the {@code steamapps} folder of each
 */
public record Steam(List<Path> libraries) {
    /** A line of Steam's files that gives a quoted key a quoted value. */
    private static final Pattern PAIR = Pattern.compile("\"([^\"\\r\\n]*+)\"[ \\t]++\"([^\"\\r\\n]*+)\"");

    public static Steam on(Computer computer) {
        Set<Path> libraries = new LinkedHashSet<>();
        for (Path root : computer.steamRoots()) {
            add(root, libraries);
            // The older form of the file maps numbers to paths.
            paths(root.resolve("steamapps/libraryfolders.vdf"), "path|\\d+")
                    .filter(Path::isAbsolute)
                    .forEach(library -> add(library, libraries));
        }
        return new Steam(List.copyOf(libraries));
    }

    private static boolean add(Path library, Set<Path> libraries) {
        try {
            return libraries.add(library.resolve("steamapps").toRealPath());
        } catch (IOException absent) {
            return false;
        }
    }

    /** The folders in which an app is installed. */
    public List<Path> installs(int app) {
        return libraries.stream()
                .flatMap(library -> paths(library.resolve("appmanifest_" + app + ".acf"), "installdir")
                        .map(library.resolve("common")::resolve))
                .filter(Files::isDirectory)
                .toList();
    }

    /** The folders that hold an app's Workshop items. */
    public List<Path> workshop(int app) {
        return existing("workshop/content/" + app);
    }

    /** The Documents folders that a Windows app sees under Proton. */
    public List<Path> protonDocuments(int app) {
        return existing("compatdata/" + app + "/pfx/drive_c/users/steamuser/Documents");
    }

    private List<Path> existing(String belowLibrary) {
        return libraries.stream()
                .map(library -> library.resolve(belowLibrary))
                .filter(Files::isDirectory)
                .toList();
    }

    private static Stream<Path> paths(Path file, String keys) {
        try {
            return PAIR.matcher(SourceText.read(file).text())
                    .results()
                    .filter(pair -> pair.group(1).matches("(?i)" + keys))
                    .flatMap(pair -> Computer.path(pair.group(2).replace("\\\\", "\\")).stream());
        } catch (UnreadableFileException absent) {
            return Stream.empty();
        }
    }
}
