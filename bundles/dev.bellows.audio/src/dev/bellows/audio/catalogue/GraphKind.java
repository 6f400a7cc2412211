package dev.bellows.audio.catalogue;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The three kinds of graph file. */
public enum GraphKind {
    PROJECT("acp", "AudioClass", "groups", "AudioProjectResourceClass"),
    SIGNAL("sig", "AudioSignalResClass", "groups", "AudioSignalResourceClass"),
    MIXER("afm", "AudioOutputStateResClass", "Groups", "AudioOutputStateResourceClass");

    private final String extension;
    private final String rootClass;
    private final String groupSection;
    private final String resourceClass;

    GraphKind(String extension, String rootClass, String groupSection, String resourceClass) {
        this.extension = extension;
        this.rootClass = rootClass;
        this.groupSection = groupSection;
        this.resourceClass = resourceClass;
    }

    public static Optional<GraphKind> ofFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(kind -> lower.endsWith("." + kind.extension))
                .findFirst();
    }

    public static Optional<GraphKind> ofRootClass(String className) {
        return Arrays.stream(values())
                .filter(kind -> kind.rootClass.equals(className))
                .findFirst();
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String rootClass() {
        return rootClass;
    }

    /** The key of the list that holds the groups. */
    public String groupSection() {
        return groupSection;
    }

    /** The class that the file's {@code .meta} names. */
    public String resourceClass() {
        return resourceClass;
    }
}
