package dev.bellows.script.ide.navigation;

import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourcePaths;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ScriptModule;
import dev.bellows.script.syntax.Range;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A place in a script as a line of a game's log names it: in a stack trace, or in a message of the compiler.
 *
 * @param range where it stands in the line
 * @param line counted from 1
 */
public record LogLink(Range range, String path, int line) {
    /** A quoted path may hold spaces. The forms of the rest are {@code a.c:12}, {@code a.c : 12} and {@code a.c(12)}. */
    private static final Pattern PLACE = Pattern.compile(
            "@\"([^\"]+?\\.c),(\\d{1,9})\"|(?<![\\w$@!./\\\\-])((?:\\$\\w+:)?[\\w@!./\\\\-]+?\\.c)(?: ?: ?(\\d{1,9})|\\((\\d{1,9})\\))",
            Pattern.CASE_INSENSITIVE);

    public static List<LogLink> in(String line) {
        return PLACE.matcher(line)
                .results()
                .map(found -> found.group(1) != null
                        ? new LogLink(
                                new Range(found.start(1), found.end(2)),
                                found.group(1),
                                Integer.parseInt(found.group(2)))
                        : new LogLink(
                                new Range(found.start(), found.end()),
                                found.group(3),
                                Integer.parseInt(found.group(found.group(4) != null ? 4 : 5))))
                .toList();
    }

    /**
     * The script that the path means. A log starts paths with prefixes that the sources need not have, so the script
     * that shares the most of its end is taken, and of those the one that loads last.
     */
    public Optional<ResourceFile> find(Project project) {
        List<String> wanted = segments(path.replaceFirst("^\\$\\w+:", ""));
        ResourceFile best = null;
        int most = Math.min(2, wanted.size());
        for (ScriptModule module : project.scriptModules()) {
            for (ResourceFile file : module.files()) {
                if (file.name().equalsIgnoreCase(wanted.getFirst())) {
                    List<String> own = segments(file.location().toString());
                    int shared = 0;
                    while (shared < Math.min(own.size(), wanted.size())
                            && own.get(shared).equals(wanted.get(shared))) {
                        shared++;
                    }
                    if (shared >= most) {
                        best = file;
                        most = shared;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static List<String> segments(String path) {
        return ResourcePaths.segments(path.toLowerCase(Locale.ROOT)).reversed();
    }
}
