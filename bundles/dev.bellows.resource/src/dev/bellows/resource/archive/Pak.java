package dev.bellows.resource.archive;

import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import dev.bellows.resource.files.FolderSource;
import dev.bellows.resource.files.ResourceFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * A Reforger archive. Opening it checks the whole directory; names are decoded only for the folders that somebody
 * looks into, since the game has a quarter of a million.
 */
public final class Pak {
    private static final int HEADER = 12;
    private static final int CHUNK_HEADER = 8;
    private static final int MOST_CHUNKS = 64;
    private static final int FOLDER = 0;
    private static final int FILE = 1;

    /** What follows a file's name: position, stored size, size, six zeros, method, level and date. */
    private static final int FILE_RECORD = 24;

    private static final int METHOD_AT = 18;

    private final ArchiveFile archive;
    private final ByteBuffer directory;

    /** For the offset of each folder's child count, the offset after its last descendant. */
    private final Map<Integer, Integer> folderEnds = new HashMap<>();

    private Pak(ArchiveFile archive, byte[] directory) {
        this.archive = archive;
        this.directory = ByteBuffer.wrap(directory).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The root folder of the archive. */
    public static FolderSource open(ResourceFile file) throws UnreadableFileException {
        ArchiveFile archive = new ArchiveFile(file);
        Pak pak = new Pak(archive, readDirectory(archive));
        try {
            if (pak.directory.get(0) != FOLDER) {
                throw ArchiveFile.damaged("its directory has no root");
            }
            pak.requireEnd(pak.verify(0, 0));
        } catch (IndexOutOfBoundsException overrun) {
            throw ArchiveFile.damaged("its directory ends too early");
        }
        return pak.folder(pak.afterName(0), "");
    }

    private static byte[] readDirectory(ArchiveFile archive) throws UnreadableFileException {
        byte[] start = archive.start(64);
        archive.requireLength(HEADER);
        if (!tag(start, 0).equals("FORM") || !tag(start, 8).equals("PAC1")) {
            throw new UnreadableFileException(Reason.DAMAGED, "this is not a Reforger archive: it has no PAC1 header");
        }
        archive.requireLength(CHUNK_HEADER + chunkLength(start));
        long position = HEADER;
        for (int chunk = 0; chunk < MOST_CHUNKS && position < archive.size(); chunk++) {
            byte[] header = archive.read(position, CHUNK_HEADER);
            long length = chunkLength(header);
            position += CHUNK_HEADER;
            archive.requireLength(position + length);
            if (tag(header, 0).equals("FILE")) {
                FileBytes.requireWithin(length, Limits.TEXT_BYTES);
                return archive.read(position, (int) length);
            }
            position += length;
        }
        throw ArchiveFile.damaged("it has no directory");
    }

    private static String tag(byte[] bytes, int offset) {
        return new String(bytes, offset, 4, StandardCharsets.ISO_8859_1);
    }

    private static long chunkLength(byte[] header) {
        return Integer.toUnsignedLong(ByteBuffer.wrap(header).getInt(4));
    }

    /** Checks a node with its descendants, and returns the offset after them. */
    private int verify(int node, int depth) throws UnreadableFileException {
        int body = afterName(node);
        if (depth > 0 && !isSegment(node + 2, body)) {
            throw ArchiveFile.damaged("its directory holds a name that no file can have");
        }
        if (directory.get(node) == FILE) {
            directory.get(body + FILE_RECORD - 1);
            if (unsigned(body) + unsigned(body + 4) > archive.size()) {
                throw ArchiveFile.damaged("the entry '" + name(node) + "' lies outside it");
            }
            return body + FILE_RECORD;
        }
        if (directory.get(node) != FOLDER || depth > Limits.NESTING) {
            throw ArchiveFile.damaged("its directory is not a tree of folders and files");
        }
        int next = body + Integer.BYTES;
        for (long child = unsigned(body); child > 0; child--) {
            next = verify(next, depth + 1);
        }
        folderEnds.put(body, next);
        return next;
    }

    /** A damaged count of children would leave the later entries out. */
    private void requireEnd(int end) throws UnreadableFileException {
        for (int at = end; at < directory.limit(); at++) {
            if (directory.get(at) != 0) {
                throw ArchiveFile.damaged("its directory holds entries that belong to no folder");
            }
        }
    }

    private boolean isSegment(int start, int end) {
        boolean onlyDots = true;
        for (int at = start; at < end; at++) {
            byte next = directory.get(at);
            if (next == '/' || next == '\\') {
                return false;
            }
            onlyDots &= next == '.';
        }
        return !onlyDots;
    }

    private FolderSource folder(int start, String path) {
        return children -> {
            int node = start + Integer.BYTES;
            while (node < endOfFolder(start)) {
                String name = name(node);
                int body = afterName(node);
                if (directory.get(node) == FILE) {
                    children.file(name, file(body, path + name));
                    node = body + FILE_RECORD;
                } else {
                    children.folder(name, folder(body, path + name + "/"));
                    node = endOfFolder(body);
                }
            }
        };
    }

    private PackedFile file(int body, String path) {
        Packing packing = switch (directory.get(body + METHOD_AT)) {
            case 0 -> Packing.STORED;
            case 1 -> Packing.ZLIB;
            default -> Packing.UNKNOWN;
        };
        long stored = unsigned(body + 4);
        long size = packing == Packing.STORED && unsigned(body + 8) == 0 ? stored : unsigned(body + 8);
        return new PackedFile(archive, path, unsigned(body), stored, size, packing);
    }

    private int endOfFolder(int start) {
        return folderEnds.getOrDefault(start, start);
    }

    private int afterName(int node) {
        return node + 2 + Byte.toUnsignedInt(directory.get(node + 1));
    }

    private String name(int node) {
        return new String(directory.array(), node + 2, afterName(node) - node - 2, StandardCharsets.UTF_8);
    }

    private long unsigned(int offset) {
        return Integer.toUnsignedLong(directory.getInt(offset));
    }
}
