package dev.bellows.resource.project;

import dev.bellows.resource.files.FolderSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.text.Guid;
import dev.bellows.resource.text.ResourceName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;

/** The files that one mod can refer to: its own, then those of its dependencies, then the game's. Safe for any thread. */
public final class Resources {
    /** Where a GUID is declared. The file itself can be absent, as when a repository leaves out large assets. */
    public record Declaration(Mod mod, String path) {
        public Optional<ResourceFile> file() {
            return withConverted(mod.files(), path);
        }
    }

    /** A mod with its files under the paths that the game knows them by. */
    private record Place(Mod mod, ResourceFolder root) {}

    private final List<Place> places;
    private final boolean lacksNoMod;

    /** The first of the mods overrides the others. */
    Resources(List<Mod> mods, boolean lacksNoMod) {
        this.places = mods.stream().map(Resources::placeOf).toList();
        this.lacksNoMod = lacksNoMod;
    }

    private static Place placeOf(Mod mod) {
        FolderSource mounted = mod.mounted();
        return new Place(mod, mod.dialect() == Dialect.DAYZ ? ResourceFolder.of(mounted) : mod.files());
    }

    /**
     * The file that a name means: by its GUID, or else by its path. While the path is still right, no index is built.
     */
    public Optional<ResourceFile> find(ResourceName name) {
        if (name.guid().isEmpty()) {
            return find(name.path());
        }
        for (Place place : places) {
            Optional<ResourceFile> file = withConverted(place.root(), name.path());
            Optional<Guid> declared = file.flatMap(found -> place.mod().guids().declaredFor(found.path()));
            if (file.isPresent() && (declared.isEmpty() || declared.equals(name.guid()))) {
                return file;
            }
        }
        return declaration(name.guid().get()).flatMap(Declaration::file).or(() -> find(name.path()));
    }

    /** The file at a path, in any case and with either slash. */
    public Optional<ResourceFile> find(String path) {
        return places.stream()
                .flatMap(place -> withConverted(place.root(), path).stream())
                .findFirst();
    }

    /** The files of each mod under the paths that the game knows them by. The first mod overrides the others. */
    public SequencedMap<Mod, ResourceFolder> trees() {
        SequencedMap<Mod, ResourceFolder> trees = new LinkedHashMap<>();
        places.forEach(place -> trees.put(place.mod(), place.root()));
        return trees;
    }

    public Optional<Declaration> declaration(Guid guid) {
        for (Place place : places) {
            List<String> paths = place.mod().guids().pathsOf(guid);
            if (!paths.isEmpty()) {
                return Optional.of(new Declaration(place.mod(), paths.getFirst()));
            }
        }
        return Optional.empty();
    }

    /** The name by which to refer to a file: with its GUID, if it has one. */
    public ResourceName nameOf(ResourceFile file) {
        for (Place place : places) {
            Optional<ResourceFile> own = place.mod().fileAt(file.location());
            if (own.isPresent()) {
                String path = own.get().path();
                return new ResourceName(place.mod().guids().guidOf(path), path);
            }
        }
        return new ResourceName(Optional.empty(), file.path());
    }

    /**
     * Whether a name that is not found here would not be found by the game either. That takes the game's resources,
     * not only its scripts, and every dependency, with their GUIDs.
     */
    public boolean isComplete() {
        return lacksNoMod && places.stream().map(Place::mod).allMatch(Resources::listsItsResources);
    }

    private static boolean listsItsResources(Mod mod) {
        if (mod.isGame() || mod.kind() == Mod.Kind.PACKED) {
            return !mod.guids().isEmpty() && mod.guids().problems().isEmpty();
        }
        return mod.hasProjectFile();
    }

    /** Building a mod turns a {@code .wav} that is set to be compressed into a {@code .snd}. */
    private static Optional<ResourceFile> withConverted(ResourceFolder root, String path) {
        return root.file(path).or(() -> root.file(path.replaceFirst("(?i)\\.wav$", ".snd")));
    }
}
