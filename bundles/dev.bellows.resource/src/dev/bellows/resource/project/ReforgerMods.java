package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.archive.ResourceDatabase;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.project.Manifest.Requirement;
import dev.bellows.resource.project.ModFiles.Part;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.Token;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes a mod of a folder with a {@code .gproj}. */
final class ReforgerMods {
    /** The GUIDs of the game's two addons, data and core. */
    static final Set<String> GAME_IDS = Set.of("58D0FB3206B6F859", "5614BBCCBB55ED1C");

    /** The root class of the project file of DayZ's Workbench, which describes no mod. */
    private static final String DAYZ_PROJECT = "GameProjectClass";

    private record ProjectFile(ResourceFile file, ResourceDocument document) {
        Optional<String> text(String key) {
            return document.root().flatMap(root -> root.text(key));
        }
    }

    private ReforgerMods() {}

    /** A folder can have several project files; the mod answers to all their GUIDs and is described by the main one. */
    static Optional<Mod> in(ResourceFolder folder, Path location) {
        List<ProjectFile> projects = new ArrayList<>();
        List<Diagnostic> problems = new ArrayList<>();
        for (ResourceFile file : folder.files("gproj")) {
            try {
                ResourceDocument document = ResourceDocument.parse(file.text());
                if (!document.root().map(Entry::key).orElse("").equals(DAYZ_PROJECT)) {
                    projects.add(new ProjectFile(file, document));
                    if (document.top().entries().isEmpty()
                            && document.problems().isEmpty()) {
                        problems.add(new UnreadableFileException(
                                        UnreadableFileException.Reason.DAMAGED, "the project file is empty; restore it")
                                .about(file.location()));
                    }
                    document.problems()
                            .forEach(problem -> problems.add(document.source().locate(file.location(), problem)));
                }
            } catch (UnreadableFileException refusal) {
                problems.add(refusal.about(file.location()));
            }
        }
        if (projects.isEmpty() && problems.isEmpty()) {
            return Optional.empty();
        }
        projects.sort(Comparator.comparing(project -> !project.file().name().equalsIgnoreCase("addon.gproj")));
        return Optional.of(mod(folder, location, manifest(projects, ModFinder.nameOf(location), problems)));
    }

    /** An archive that lies by itself. */
    static Mod ofArchive(ResourceFile pak) {
        ModFiles files = new ModFiles(List.of(pak), List.of());
        return new Mod(pak.location(), Dialect.REFORGER, Mod.Kind.PACKED, Manifest.named(pak.name()), files, List.of());
    }

    private static Mod mod(ResourceFolder folder, Path location, Manifest manifest) {
        // Publishing leaves an archive in a source project too, where it soon goes stale.
        boolean packed = !folder.files("pak").isEmpty()
                && folder.folders().stream().allMatch(inner -> inner.name().equalsIgnoreCase("temp"));
        ModFiles files = new ModFiles(
                packed ? folder.files("pak") : List.of(), List.of(new Part(location, "", folder.asSource())));
        List<ResourceFile> databases =
                packed ? folder.file(ResourceDatabase.FILE_NAME).stream().toList() : List.of();
        return new Mod(
                location, Dialect.REFORGER, packed ? Mod.Kind.PACKED : Mod.Kind.SOURCE, manifest, files, databases);
    }

    private static Manifest manifest(List<ProjectFile> projects, String folderName, List<Diagnostic> problems) {
        if (projects.isEmpty()) {
            return new Manifest(folderName, Set.of(), List.of(), List.of(), Map.of(), problems);
        }
        Set<String> ids = new HashSet<>();
        projects.forEach(project -> project.text("GUID").map(Manifest::idOf).ifPresent(ids::add));
        ProjectFile main = projects.getFirst();
        List<Requirement> requirements = new ArrayList<>();
        for (Token guid : values(main.document().root(), "Dependencies")) {
            if (!GAME_IDS.contains(Manifest.idOf(guid.value()))) {
                requirements.add(new Requirement(
                        guid.value(), main.file().location(), main.document().source(), guid.offset()));
            }
        }
        return new Manifest(
                main.text("ID").orElse(folderName), ids, requirements, defines(main.document()), Map.of(), problems);
    }

    /** The flags of the PC's script configurations, except the one that only Workbench compiles with. */
    private static List<String> defines(ResourceDocument project) {
        return project.root().map(root -> root.objects("Configurations")).orElse(List.of()).stream()
                .filter(platform -> isNamed(platform, "PC"))
                .flatMap(platform -> platform.body().descendants().stream())
                .filter(entry -> entry.key().equals("ScriptConfigurationClass") && !isNamed(entry, "workbench"))
                .flatMap(configuration -> values(Optional.of(configuration), "Defines").stream())
                .map(Token::value)
                .toList();
    }

    private static boolean isNamed(Entry object, String name) {
        return object.asObject()
                .filter(head -> head.instanceName().equalsIgnoreCase(name))
                .isPresent();
    }

    private static List<Token> values(Optional<Entry> object, String key) {
        return object.flatMap(found -> found.find(key)).map(Entry::values).orElse(List.of());
    }
}
