package dev.bellows.resource.check;

import dev.bellows.api.Plugin;
import dev.bellows.api.files.FileType;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The file types that serve one project through its reopenings. Safe for any thread. */
public final class FileTypes {
    private final List<GuardedFileType> all;
    private final Set<String> fixable = ConcurrentHashMap.newKeySet();

    private FileTypes(List<GuardedFileType> all) {
        this.all = all;
    }

    /** New ones from the installed plug-ins. */
    public static FileTypes installed() {
        return new FileTypes(
                Plugins.installed().<FileType, GuardedFileType>all(Plugin::fileTypes, GuardedFileType::new));
    }

    /** Just these of ours. */
    public static FileTypes of(FileType... types) {
        return new FileTypes(Stream.of(types)
                .map(type -> new GuardedFileType(
                        new Contribution<>(new Origin(type.getClass().getPackageName(), ""), type)))
                .toList());
    }

    /** The one of a class, for those who build on what it has read. */
    public <T extends FileType> T get(Class<T> sort) {
        return all.stream()
                .map(GuardedFileType::unguarded)
                .filter(sort::isInstance)
                .map(sort::cast)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no plug-in adds " + sort.getName()));
    }

    List<GuardedFileType> all() {
        return all;
    }

    /** Those that may accept a file, judged by its name. */
    public List<GuardedFileType> ofExtension(ResourceFile file) {
        String extension = file.extension();
        return all.stream()
                .filter(type -> type.extensions().contains(extension))
                .toList();
    }

    void noteFixable(String rule) {
        fixable.add(rule);
    }

    /** Whether a finding of this rule has come with a fix so far. */
    public boolean hasFixed(String rule) {
        return fixable.contains(rule);
    }

    /** A file as it is saved. */
    public ProjectSource source(Project project, ResourceFile file) {
        return new ProjectSource(this, project, file, null);
    }

    /** A file with the text of an editor in place of what is saved. */
    public ProjectSource source(Project project, ResourceFile file, SourceText text) {
        return new ProjectSource(this, project, file, text);
    }
}
