package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.archive.Pak;
import dev.bellows.resource.archive.Pbo;
import dev.bellows.resource.files.FolderSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The archives and folders that make up one mod, as one tree. No archive is opened before it is needed. */
final class ModFiles {
    /** A folder or an archive, and the path in the tree at which its content appears. */
    record Part(Path location, String prefix, FolderSource source) {}

    private final List<ResourceFile> archives;
    private final List<Part> folders;
    private final List<Part> parts = new ArrayList<>();
    private final List<Diagnostic> problems = new ArrayList<>();
    private final ResourceFolder root = ResourceFolder.of(this::list);
    private boolean opened;

    /** Loose files go before packed ones of the same path. */
    ModFiles(List<ResourceFile> archives, List<Part> folders) {
        this.archives = archives;
        this.folders = folders;
    }

    static ModFiles of(Path location, String prefix, FolderSource source) {
        return new ModFiles(List.of(), List.of(new Part(location, prefix, source)));
    }

    ResourceFolder root() {
        return root;
    }

    /** Why some archives are left out. */
    List<Diagnostic> problems() {
        open();
        return problems;
    }

    /** The path in the tree of a location in one of the parts. */
    Optional<String> pathOf(Path location) {
        open();
        return parts.stream()
                .filter(part -> location.startsWith(part.location()))
                .findFirst()
                .map(part -> part.prefix() + "/" + part.location().relativize(location));
    }

    private void list(FolderSource.Children children) {
        open();
        parts.forEach(part -> part.source().mountedAt(part.prefix()).list(children));
    }

    private synchronized void open() {
        if (opened) {
            return;
        }
        for (ResourceFile archive : archives) {
            try {
                parts.add(partOf(archive));
            } catch (UnreadableFileException refusal) {
                problems.add(refusal.about(archive.location()));
            }
        }
        parts.addAll(folders);
        opened = true;
    }

    private static Part partOf(ResourceFile archive) throws UnreadableFileException {
        if (archive.extension().equals("pak")) {
            return new Part(archive.location(), "", Pak.open(archive));
        }
        Pbo pbo = Pbo.open(archive);
        return new Part(archive.location(), pbo.prefix(), pbo.root());
    }
}
