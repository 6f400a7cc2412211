package dev.bellows.script.check;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.project.Project;
import dev.bellows.script.syntax.Include;
import dev.bellows.script.syntax.ParsedScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the files that {@code #include} names. */
public final class Includes {
    static final String RULE = "include-not-found";

    private Includes() {}

    /**
     * A path starts at a folder that a checkout need not have, such as the server's for {@code $CurrentDir:}. So it is
     * tried from each folder above the including file, and then with fewer and fewer of its leading folders.
     */
    public static Optional<ResourceFile> find(Project project, ResourceFile from, String written) {
        String path = plain(written);
        Optional<ResourceFile> found = project.resources(from).find(path);
        Path folder = from.location().getParent();
        for (Path above = folder; found.isEmpty() && above != null; above = above.getParent()) {
            found = below(project, above, path);
        }
        for (int slash = path.indexOf('/'); found.isEmpty() && slash >= 0; slash = path.indexOf('/', slash + 1)) {
            found = below(project, folder, path.substring(slash + 1));
        }
        return found;
    }

    private static Optional<ResourceFile> below(Project project, Path folder, String path) {
        return Files.isDirectory(folder)
                ? ResourceFolder.onDisk(folder).file(path).map(file -> project.file(file.location()))
                : Optional.empty();
    }

    /** One problem for each file that is not there. It is only a warning when the path leads out of what is checked. */
    static List<Problem> missing(Project project, ResourceFile from, ParsedScript parsed) {
        List<Problem> problems = new ArrayList<>();
        for (Include include : parsed.directives().includes()) {
            if (find(project, from, include.path()).isEmpty()) {
                Severity severity = leadsElsewhere(from, plain(include.path())) ? Severity.WARNING : Severity.ERROR;
                String message = "the included file '" + include.path() + "' was not found";
                problems.add(new Problem(
                        severity,
                        RULE,
                        message,
                        include.range().offset(),
                        include.range().length()));
            }
        }
        return problems;
    }

    /** Whether the path has folders, of which none is one that holds the including file. */
    private static boolean leadsElsewhere(ResourceFile from, String path) {
        List<String> segments = List.of(path.toLowerCase(Locale.ROOT).split("/", -1));
        List<String> folders = segments.subList(0, segments.size() - 1);
        for (Path name : from.location().getParent()) {
            if (folders.contains(name.toString().toLowerCase(Locale.ROOT))) {
                return false;
            }
        }
        return !folders.isEmpty();
    }

    private static String plain(String written) {
        return written.replaceFirst("^\\$\\w+:", "").replaceAll("[\\\\/]+", "/").replaceFirst("^(\\.?/)+", "");
    }
}
