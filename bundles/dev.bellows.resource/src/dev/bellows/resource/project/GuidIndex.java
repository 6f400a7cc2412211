package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.archive.ResourceDatabase;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.files.ResourcePaths;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.Guid;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.resource.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The GUIDs of one mod, from its resource databases or else its {@code .meta} files. Asking about one file reads one {@code
 * .meta}; asking about a GUID reads them all, once. Safe for any thread.
 */
public final class GuidIndex {
    private static final String META = ".meta";

    /** Loose files may lie in somebody's home folder, which is not worth searching to its end. */
    private static final int MOST_LOOSE_FOLDERS = 2000;

    private final ResourceFolder root;
    private final List<ResourceFile> databases;
    private final boolean loose;
    private final List<Diagnostic> problems = new ArrayList<>();
    private final Map<String, Guid> guids = new HashMap<>();
    private @Nullable Map<Guid, List<String>> paths;

    GuidIndex(ResourceFolder root, List<ResourceFile> databases, boolean loose) {
        this.root = root;
        this.databases = databases;
        this.loose = loose;
    }

    /** The token of a {@code .meta} file that names its resource. */
    public static Optional<Token> nameIn(ResourceDocument meta) {
        return meta.root().flatMap(root -> root.find("Name")).flatMap(Entry::value);
    }

    /** The GUID in the {@code .meta} beside a file. */
    public Optional<Guid> declaredFor(String path) {
        return root.file(path + META).flatMap(GuidIndex::read);
    }

    /** The paths that have this GUID; more than one is a fault. A file can be absent although its GUID is known. */
    public List<String> pathsOf(Guid guid) {
        return index().getOrDefault(guid, List.of());
    }

    /** The GUID of a file, from its {@code .meta} or else from a database. */
    public Optional<Guid> guidOf(String path) {
        return declaredFor(path).or(() -> Optional.ofNullable(byPath().get(ResourcePaths.key(path))));
    }

    private synchronized Map<String, Guid> byPath() {
        if (guids.isEmpty()) {
            index().forEach((guid, named) -> named.forEach(path -> guids.putIfAbsent(ResourcePaths.key(path), guid)));
        }
        return guids;
    }

    boolean isEmpty() {
        return index().isEmpty();
    }

    /** The databases that turned out to be unreadable so far. */
    synchronized List<Diagnostic> problems() {
        return List.copyOf(problems);
    }

    private synchronized Map<Guid, List<String>> index() {
        Map<Guid, List<String>> known = paths;
        if (known == null) {
            known = new HashMap<>();
            if (databases.isEmpty()) {
                addMetaFiles(known);
            }
            for (ResourceFile database : databases) {
                addDatabase(database, known);
            }
            paths = known;
        }
        return known;
    }

    private void addMetaFiles(Map<Guid, List<String>> index) {
        AtomicInteger folders = new AtomicInteger();
        root.walk(folder -> {
            for (ResourceFile meta : folder.files("meta")) {
                String path = meta.path().substring(0, meta.path().length() - META.length());
                read(meta)
                        .ifPresent(guid -> index.computeIfAbsent(guid, _ -> new ArrayList<>(1))
                                .add(path));
            }
            return !loose || folders.incrementAndGet() < MOST_LOOSE_FOLDERS;
        });
    }

    private void addDatabase(ResourceFile database, Map<Guid, List<String>> index) {
        try {
            for (ResourceDatabase.Item item : ResourceDatabase.read(database.bytes())) {
                index.putIfAbsent(item.guid(), List.of(item.path()));
            }
        } catch (UnreadableFileException refusal) {
            problems.add(refusal.about(database.location()));
        }
    }

    /** A {@code .meta} that cannot be read declares nothing; checking it says why. */
    private static Optional<Guid> read(ResourceFile meta) {
        try {
            return nameIn(ResourceDocument.parse(meta.text()))
                    .flatMap(Token::resourceName)
                    .flatMap(ResourceName::guid);
        } catch (UnreadableFileException refusal) {
            return Optional.empty();
        }
    }
}
