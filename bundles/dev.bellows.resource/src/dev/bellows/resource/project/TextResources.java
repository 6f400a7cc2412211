package dev.bellows.resource.project;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.files.ResourceFile;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which files are in the Enfusion text format. */
public final class TextResources {
    /** Extensions that mean nothing else near a mod. */
    private static final Set<String> CERTAIN =
            Set.of("et", "ent", "layer", "gproj", "layout", "imageset", "acp", "emat", "gamemat", "physmat", "ct");

    /** Extensions that servers, fonts, signatures and other engines use too. */
    private static final Set<String> SHARED = Set.of("conf", "meta", "sig", "afm", "st");

    /** The extensions that such a file may have. */
    public static final Set<String> EXTENSIONS =
            Stream.concat(CERTAIN.stream(), SHARED.stream()).collect(Collectors.toUnmodifiableSet());

    private static final Pattern ROOT_OBJECT = Pattern.compile("\\s*+(<{7}|[A-Z]\\w*+[^\\r\\n{=;]*+\\s*+\\{)");

    private TextResources() {}

    /** A file with a shared extension counts if it was named, is registered, or starts like a resource. */
    public static boolean includes(Project project, ResourceFile file) {
        if (!SHARED.contains(file.extension())) {
            return CERTAIN.contains(file.extension());
        }
        return project.paths().contains(file.location()) || isRegistered(project, file) || startsWithObject(file);
    }

    /** Whether a file may be a text resource, judged by its extension alone. */
    public static boolean mayInherit(ResourceFile file) {
        return EXTENSIONS.contains(file.extension());
    }

    private static boolean isRegistered(Project project, ResourceFile file) {
        return project.modOf(file.location())
                .filter(mod -> file.extension().equals("meta")
                        ? !mod.isLoose()
                        : mod.files().file(file.path() + ".meta").isPresent())
                .isPresent();
    }

    private static boolean startsWithObject(ResourceFile file) {
        try {
            return ROOT_OBJECT.matcher(file.text().text()).lookingAt();
        } catch (UnreadableFileException refusal) {
            return refusal.reason() != UnreadableFileException.Reason.NOT_TEXT;
        }
    }
}
