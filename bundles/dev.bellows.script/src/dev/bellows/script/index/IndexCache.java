package dev.bellows.script.index;

import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.Limits;
import dev.bellows.core.io.SafeSave;
import dev.bellows.core.io.UserFolders;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * Keeps the symbols of files that seldom change, such as a game's, on disk. An entry that is damaged, stale or of
 * another format counts as absent. Entries are replaced whole, so runs may share the folder without locks.
 */
public final class IndexCache {
    /** Raise this whenever the same text could give other symbols, or the same symbols other bytes. */
    private static final int FORMAT = 1;

    private static final String SUFFIX = ".symbols";
    private static final int MOST_ENTRIES = 300;
    private static final Duration TOUCH_AFTER = Duration.ofHours(1);

    private final Path folder;

    public IndexCache(Path folder) {
        this.folder = folder;
    }

    /** The cache of the current user. */
    public static IndexCache standard() {
        return new IndexCache(UserFolders.cache().resolve("script-index"));
    }

    /**
     * For each file, its symbols under each setting of the flags that it has been read with.
     *
     * @param name names the game or mod, which has one entry
     * @param version changes whenever one of its scripts does
     */
    public Optional<List<List<FileSymbols>>> load(String name, String version) {
        Path file = fileOf(name);
        byte[] label = label(name, version);
        try {
            byte[] bytes = FileBytes.read(file, Limits.BINARY_BYTES);
            int end = bytes.length - Integer.BYTES;
            if (end < label.length
                    || !FileBytes.startsWith(bytes, label)
                    || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
                return Optional.empty();
            }
            markUsed(file);
            return Optional.of(SymbolReader.read(bytes, label.length));
        } catch (IOException | IndexOutOfBoundsException absentOrUnreadable) {
            return Optional.empty();
        }
    }

    /** Stores an entry and returns whether that worked. A cache that cannot be written only costs time. */
    public boolean store(String name, String version, List<List<FileSymbols>> files) {
        byte[] label = label(name, version);
        byte[] content = SymbolWriter.write(files);
        ByteBuffer entry = ByteBuffer.allocate(label.length + content.length + Integer.BYTES)
                .put(label)
                .put(content);
        entry.putInt(checksum(entry.array(), entry.position()));
        try {
            Files.createDirectories(folder);
            SafeSave.write(fileOf(name), entry.array());
            removeLeastUsed();
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    private void removeLeastUsed() throws IOException {
        Map<Path, Long> used = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(SUFFIX))
                    .forEach(file -> used.put(file, file.toFile().lastModified()));
        }
        List<Path> newestFirst = new ArrayList<>(used.keySet());
        newestFirst.sort(Comparator.comparingLong(file -> -used.getOrDefault(file, 0L)));
        for (Path file : newestFirst.subList(Math.min(MOST_ENTRIES, newestFirst.size()), newestFirst.size())) {
            Files.deleteIfExists(file);
        }
    }

    /** Failure is of no account here, since the folder may be read-only. */
    private static void markUsed(Path file) {
        long now = System.currentTimeMillis();
        if (now - file.toFile().lastModified() > TOUCH_AFTER.toMillis()) {
            file.toFile().setLastModified(now);
        }
    }

    private Path fileOf(String name) {
        byte[] label = label(name, "");
        return folder.resolve(HexFormat.of().toHexDigits(checksum(label, label.length)) + SUFFIX);
    }

    private static byte[] label(String name, String version) {
        return ("Bellows script index " + FORMAT + "\n" + name + "\n" + version + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }
}
