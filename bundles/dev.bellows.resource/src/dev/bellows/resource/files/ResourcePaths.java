package dev.bellows.resource.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Paths as the games read them: either slash parts the segments, and case does not count. */
public final class ResourcePaths {
    private ResourcePaths() {}

    /** The segments of a path, with {@code .} and {@code ..} worked out. No path leads above its root. */
    public static List<String> segments(String path) {
        List<String> segments = new ArrayList<>();
        for (String segment : path.replace('\\', '/').split("/")) {
            if (segment.equals("..") && !segments.isEmpty()) {
                segments.removeLast();
            } else if (!segment.isEmpty() && !segment.equals(".") && !segment.equals("..")) {
                segments.add(segment);
            }
        }
        return segments;
    }

    /** A form that is equal for all spellings of one path. */
    public static String key(String path) {
        return String.join("/", segments(path)).toLowerCase(Locale.ROOT);
    }
}
