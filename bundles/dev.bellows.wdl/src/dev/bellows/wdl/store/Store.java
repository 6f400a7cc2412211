package dev.bellows.wdl.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * An object store, with what is wrong with the texts that it came from. Sections that no game uses are kept.
 *
 * @param loaded whether all of it could be read; if not, the root holds what could
 */
public record Store(StoreNode root, List<Note> notes, boolean loaded) {
    /** A text from an editor. */
    public static Store ofText(String text) {
        return ofText(text, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A {@code .wdl} that has been decoded. */
    public static Store ofText(String text, byte[] stored) {
        Loader loader = new Loader();
        loader.load(new Part("", text), stored);
        return loader.store();
    }

    /** A {@code .wdz}. */
    public static Store ofArchive(byte[] bytes) {
        Loader loader = new Loader();
        if (bytes.length > Limits.ARCHIVE_BYTES) {
            loader.refuse(Place.WHOLE, "the archive is larger than " + (Limits.ARCHIVE_BYTES >> 20) + " MiB");
        } else {
            Archive.load(bytes, loader);
        }
        return loader.store();
    }

    /** A folder, a {@code .wdz}, or any other file as one text. */
    public static Store read(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            Loader loader = new Loader();
            Folder.load(path, loader);
            return loader.store();
        }
        if (isArchive(path)) {
            return ofArchive(start(path, Limits.ARCHIVE_BYTES + 1));
        }
        byte[] bytes = start(path, Limits.TEXT_BYTES + 1);
        return ofText(Part.decode("", bytes).text(), bytes);
    }

    public static boolean isArchive(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".wdz");
    }

    static byte[] start(Path file, int most) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        }
    }

    /** Why there is nothing at a path, and what there is instead. */
    public String explainAbsence(String path) {
        StoreNode nearest = root.nearest(path);
        String name = nearest == root ? "the root" : nearest.path();
        List<StoreNode> children = nearest.children();
        String instead = switch (nearest.type()) {
            case OBJ ->
                " has " + children.stream().limit(12).map(StoreNode::id).collect(Collectors.joining(", "))
                        + (children.size() > 12 ? " and more" : "");
            case LIST ->
                " is a list of " + children.size()
                        + (children.isEmpty() ? "" : "; its first is " + nearest.path() + "[0]");
            default -> " is " + nearest.type().words();
        };
        return "there is nothing at '" + path + "': " + name + instead;
    }
}
