package dev.bellows.resource.archive;

import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import dev.bellows.resource.files.FolderSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourcePaths;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A DayZ archive.
 *
 * @param prefix the path under which the game sees its files, with {@code /} between the segments
 * @param root its files, without the prefix
 */
public record Pbo(String prefix, FolderSource root) {
    private static final long COMPRESSED = 0x43707273L;
    private static final long PROPERTIES = 0x56657273L;
    private static final int LONGEST_STRING = 4096;
    /** A zero and a SHA-1. */
    private static final int TRAILER = 21;

    private record Header(String name, long method, long originalSize, long storedSize) {}

    public static Pbo open(ResourceFile file) throws UnreadableFileException {
        ArchiveFile archive = new ArchiveFile(file);
        archive.start(64);
        try (InputStream in = new BufferedInputStream(Channels.newInputStream(file.open()))) {
            return read(archive, new HeaderReader(in));
        } catch (UnreadableFileException refusal) {
            throw refusal;
        } catch (EOFException cut) {
            throw ArchiveFile.truncated("it ends within its list of files");
        } catch (IOException failure) {
            throw new UnreadableFileException(
                    Reason.INACCESSIBLE, "cannot read the archive: " + FileFailure.describe(failure));
        }
    }

    private static Pbo read(ArchiveFile archive, HeaderReader reader) throws IOException {
        String prefix = archive.file().name().replaceFirst("\\.[^.]*$", "");
        Header header = reader.header();
        if (header.name().isEmpty() && header.method() == PROPERTIES) {
            for (String key = reader.string(); !key.isEmpty(); key = reader.string()) {
                String value = reader.string();
                prefix = key.equalsIgnoreCase("prefix") ? value : prefix;
            }
            header = reader.header();
        }
        List<Header> headers = new ArrayList<>();
        while (!header.name().isEmpty()) {
            headers.add(header);
            header = reader.header();
        }
        if (headers.isEmpty() && header.method() != 0) {
            throw ArchiveFile.damaged("it does not start with a list of files");
        }
        requireEnd(
                archive,
                reader.position + headers.stream().mapToLong(Header::storedSize).sum());
        List<String> segments = ResourcePaths.segments(prefix);
        if (segments.size() > Limits.NESTING) {
            throw ArchiveFile.damaged("its prefix is no path");
        }
        return new Pbo(String.join("/", segments), tree(archive, headers, reader.position));
    }

    /** Entries are found by adding up sizes, so a wrong one would shift all that follow. Old archives have no trailer. */
    private static void requireEnd(ArchiveFile archive, long endOfEntries) throws UnreadableFileException {
        if (archive.size() != endOfEntries) {
            archive.requireLength(endOfEntries + TRAILER);
        }
        if (archive.size() > endOfEntries + TRAILER) {
            throw ArchiveFile.damaged("it holds more than its list of files accounts for");
        }
    }

    private static FolderSource tree(ArchiveFile archive, List<Header> headers, long firstPayload) {
        List<FolderSource> files = new ArrayList<>();
        long position = firstPayload;
        for (Header header : headers) {
            List<String> segments = ResourcePaths.segments(header.name());
            if (!segments.isEmpty() && segments.size() <= Limits.NESTING) {
                PackedFile content = entry(archive, header, String.join("/", segments), position);
                String name = segments.removeLast();
                FolderSource single = children -> children.file(name, content);
                files.add(single.mountedAt(String.join("/", segments)));
            }
            position += header.storedSize();
        }
        return FolderSource.merged(files);
    }

    private static PackedFile entry(ArchiveFile archive, Header header, String path, long position) {
        Packing packing = header.method() == 0 ? Packing.STORED : Packing.UNKNOWN;
        if (header.method() == COMPRESSED) {
            packing = header.storedSize() == 0 ? Packing.STORED : Packing.LZSS;
        }
        long size = packing == Packing.LZSS ? header.originalSize() : header.storedSize();
        return new PackedFile(archive, path, position, header.storedSize(), size, packing);
    }

    /** Reads the strings and numbers of the header, and counts its bytes. */
    private static final class HeaderReader {
        private final InputStream in;
        private long position;

        HeaderReader(InputStream in) {
            this.in = in;
        }

        Header header() throws IOException {
            String name = string();
            long method = number();
            long originalSize = number();
            number();
            number();
            return new Header(name, method, originalSize, number());
        }

        String string() throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (int next = nextByte(); next != 0; next = nextByte()) {
                bytes.write(next);
                if (bytes.size() > LONGEST_STRING || position > Limits.TEXT_BYTES) {
                    throw new UnreadableFileException(
                            Reason.DAMAGED, "this is not a DayZ archive: it does not start with a list of files");
                }
            }
            return bytes.toString(StandardCharsets.UTF_8);
        }

        private long number() throws IOException {
            long value = 0;
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                value |= (long) nextByte() << shift;
            }
            return value;
        }

        private int nextByte() throws IOException {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            position++;
            return next;
        }
    }
}
