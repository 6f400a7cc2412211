package dev.bellows.audio.graph;

import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.text.ItemReader;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.graph.Item;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.Resources;
import dev.bellows.resource.text.Guid;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.ResourceName;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The files that the graphs of one mod can refer to. It reads each once, so make a new one after files have changed.
 * What it hands out for a reference is shared and must not be edited.
 */
public final class AudioLibrary {
    private final Catalogue catalogue;
    private final Function<ResourceName, Optional<ResourceFile>> files;
    private final Function<ResourceFile, Optional<Guid>> guids;
    private final Map<String, Optional<AudioGraph>> graphs = new ConcurrentHashMap<>();
    private final Map<String, Optional<Item>> configs = new ConcurrentHashMap<>();

    /** A library whose files have no GUIDs. */
    public AudioLibrary(Catalogue catalogue, Function<ResourceName, Optional<ResourceFile>> files) {
        this(catalogue, files, _ -> Optional.empty());
    }

    private AudioLibrary(
            Catalogue catalogue,
            Function<ResourceName, Optional<ResourceFile>> files,
            Function<ResourceFile, Optional<Guid>> guids) {
        this.catalogue = catalogue;
        this.files = files;
        this.guids = guids;
    }

    /** What a file of a project can refer to: its mod, that mod's dependencies and the game. */
    public static AudioLibrary of(Project project, Path file) {
        Resources resources = project.resources(project.file(file));
        return new AudioLibrary(
                Catalogue.standard(),
                resources::find,
                found -> resources.nameOf(found).guid());
    }

    /** Reads a graph of a project, on disk or in an archive, with a library of its own. */
    public static AudioGraph open(Project project, Path file) throws UnreadableFileException {
        return of(project, file).parse(file, project.file(file).text());
    }

    /** A library in which every file is absent. */
    public static AudioLibrary empty() {
        return new AudioLibrary(Catalogue.standard(), _ -> Optional.empty());
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Reads a graph file anew. See {@link AudioGraph#faults} for what may be wrong with its text. */
    public AudioGraph read(Path file) throws UnreadableFileException {
        return parse(file, SourceText.read(file));
    }

    /** Reads a text as the graph at a path. The extension decides its kind, and failing that its root class. */
    public AudioGraph parse(Path file, SourceText text) {
        ResourceDocument document = ResourceDocument.parse(text);
        GraphKind kind = GraphKind.ofFileName(file.toString())
                .or(() -> document.root().flatMap(root -> GraphKind.ofRootClass(root.key())))
                .orElse(GraphKind.PROJECT);
        return new AudioGraph(file, kind, document, this);
    }

    /** The file that a reference names, such as the {@code Filename} of a sample. */
    public Optional<ResourceFile> find(String reference) {
        return ResourceName.parse(reference).flatMap(files);
    }

    /** A bare path with the GUID of its file put before it, where that is known. Any other reference as it is. */
    public String withGuid(String reference) {
        return ResourceName.parse(reference)
                .filter(name -> name.guid().isEmpty())
                .flatMap(name -> files.apply(name)
                        .flatMap(guids)
                        .map(guid -> ResourceName.of(guid, name.path()).toString()))
                .orElse(reference);
    }

    public boolean exists(String reference) {
        return find(reference).isPresent();
    }

    /** Empty when the file is absent, broken or of another kind. */
    public Optional<AudioGraph> graph(String reference, GraphKind kind) {
        return graphs.computeIfAbsent(reference, this::readGraph).filter(graph -> graph.kind() == kind);
    }

    private Optional<AudioGraph> readGraph(String reference) {
        return find(reference)
                .flatMap(file -> text(file).map(text -> parse(file.location(), text)))
                .filter(graph -> graph.faults().isEmpty());
    }

    /** The declarations of a variables config; empty when it is absent or broken. */
    public Optional<List<AudioVariable>> variables(String reference) {
        return config(reference)
                .map(root -> values(root).items("Variables").stream()
                        .map(AudioVariable::of)
                        .toList());
    }

    public Values values(Item item) {
        return new Values(item, catalogue, this::config);
    }

    private Optional<Item> config(String reference) {
        return configs.computeIfAbsent(reference, this::readConfig);
    }

    private Optional<Item> readConfig(String reference) {
        return find(reference)
                .flatMap(AudioLibrary::text)
                .map(ResourceDocument::parse)
                .filter(document -> document.problems().isEmpty())
                .flatMap(ItemReader::readRoot);
    }

    /** A file that cannot be read gets a stand-in that says so, and its own error when it is checked. */
    private static Optional<SourceText> text(ResourceFile file) {
        try {
            return Optional.of(file.text());
        } catch (UnreadableFileException unreadable) {
            return Optional.empty();
        }
    }
}
