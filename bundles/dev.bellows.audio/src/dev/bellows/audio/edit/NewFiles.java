package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.text.Guid;
import dev.bellows.resource.text.Literals;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.ResourceName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Makes graph files, and gives files the {@code .meta} without which Workbench does not know them. */
public final class NewFiles {
    private static final List<String> OTHER_PLATFORMS = List.of("XBOX_ONE", "XBOX_SERIES", "PS4", "PS5", "HEADLESS");

    private NewFiles() {}

    /** The text of a graph with no nodes. */
    public static SourceText emptyText(GraphKind kind) {
        return SourceText.of(kind.rootClass() + (kind == GraphKind.PROJECT ? " {\n version 1\n}" : " {\n}"));
    }

    /**
     * Writes a graph with no nodes, of the kind that its extension says, and its {@code .meta}.
     *
     * @param addon the folder that holds the mod's {@code .gproj}
     * @return the reference to it
     */
    public static String createGraph(Path addon, Path file) throws IOException {
        GraphKind kind = GraphKind.ofFileName(file.toString())
                .orElseThrow(() -> new EditRefusedException("the name has to end in .acp, .sig or .afm"));
        pathIn(addon, file);
        if (Files.exists(file)) {
            throw new EditRefusedException(file.getFileName() + " exists already");
        }
        Files.createDirectories(file.toAbsolutePath().getParent());
        emptyText(kind).save(file);
        return register(addon, file);
    }

    /**
     * The reference to a sample, a graph or a config of a mod. A file that has no {@code .meta} gets one.
     *
     * @param addon the folder that holds the mod's {@code .gproj}
     */
    public static String register(Path addon, Path file) throws IOException {
        String path = pathIn(addon, file);
        String resourceClass = resourceClass(path);
        if (!Files.isRegularFile(file)) {
            throw new EditRefusedException(file + " is not a file");
        }
        Path meta = file.resolveSibling(file.getFileName() + ".meta");
        if (Files.exists(meta)) {
            Guid guid = ResourceDocument.parse(SourceText.read(meta))
                    .root()
                    .flatMap(root -> root.text("Name"))
                    .flatMap(ResourceName::parse)
                    .flatMap(ResourceName::guid)
                    .orElseThrow(() ->
                            new EditRefusedException(meta.getFileName() + " declares no GUID; mend or delete it"));
            return ResourceName.of(guid, path).toString();
        }
        String reference = ResourceName.of(Guid.defaultFor(path), path).toString();
        StringBuilder text =
                new StringBuilder("MetaFileClass {\n Name " + Literals.quoted(reference) + "\n Configurations {\n");
        text.append("  ").append(resourceClass).append(" PC {\n  }\n");
        for (String platform : OTHER_PLATFORMS) {
            text.append("  ").append(resourceClass).append(' ').append(platform).append(" : PC {\n  }\n");
        }
        SourceText.of(text.append(" }\n}").toString()).save(meta);
        return reference;
    }

    private static String pathIn(Path addon, Path file) {
        Path root = addon.toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        if (!whole.startsWith(root)) {
            throw new EditRefusedException(
                    file.getFileName() + " lies outside the mod, where the game cannot find it; copy it into " + root);
        }
        return root.relativize(whole).toString().replace('\\', '/');
    }

    private static String resourceClass(String path) {
        return switch (path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "wav" -> "WAVResourceClass";
            case "snd" -> "SNDResourceClass";
            case "conf" -> "CONFResourceClass";
            default ->
                GraphKind.ofFileName(path)
                        .map(GraphKind::resourceClass)
                        .orElseThrow(() ->
                                new EditRefusedException(path + " is no sample; the game plays .wav and .snd files"));
        };
    }
}
