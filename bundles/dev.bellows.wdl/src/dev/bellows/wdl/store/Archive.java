package dev.bellows.wdl.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads a {@code .wdz} in memory and within limits. Entry names are only ever keys, so nothing reaches the disk. */
final class Archive {
    private static final byte[] DIRECTORY_END = {'P', 'K', 5, 6};

    /** The end of the directory is 22 bytes, and a comment of up to 64 KiB may follow it. */
    private static final int LONGEST_END = 22 + 0xFFFF;

    private final Loader loader;
    private long unpacked;
    private long json;

    private Archive(Loader loader) {
        this.loader = loader;
    }

    static void load(byte[] bytes, Loader loader) {
        if (!hasDirectory(bytes)) {
            loader.refuse(Place.WHOLE, "this is no zip archive, or its end is missing");
            return;
        }
        // Names that are not marked as UTF-8 are in the code page of the zip format.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), Charset.forName("IBM437"))) {
            new Archive(loader).entries(zip);
        } catch (IOException | IllegalArgumentException fault) {
            loader.refuse(
                    Place.WHOLE,
                    "the archive cannot be read: " + Objects.requireNonNullElse(fault.getMessage(), "it is cut short"));
        }
    }

    private static boolean hasDirectory(byte[] bytes) {
        for (int at = bytes.length - 4; at >= Math.max(0, bytes.length - LONGEST_END); at--) {
            if (Arrays.equals(bytes, at, at + 4, DIRECTORY_END, 0, 4)) {
                return true;
            }
        }
        return false;
    }

    private void entries(ZipInputStream zip) throws IOException {
        int count = 0;
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (++count > Limits.ENTRIES) {
                throw new IOException("it has more than " + Limits.ENTRIES + " entries");
            }
            if (Loader.isJson(entry.getName())) {
                byte[] bytes = zip.readNBytes(Limits.TEXT_BYTES + 1);
                json += bytes.length;
                if (json > Limits.JSON_BYTES) {
                    throw new IOException("it holds more than " + (Limits.JSON_BYTES >> 20) + " MiB of JSON");
                }
                loader.mount(entry.getName(), bytes);
            } else {
                loader.skip(entry.getName());
            }
            passOver(zip);
        }
        if (count == 0) {
            throw new IOException("it is empty");
        }
    }

    /** The stream would unpack the rest of an entry unseen, however large, on its way to the next. */
    private void passOver(ZipInputStream zip) throws IOException {
        unpacked += zip.skip(Limits.ARCHIVE_BYTES - unpacked + 1);
        if (unpacked > Limits.ARCHIVE_BYTES) {
            throw new IOException("it unpacks to more than " + (Limits.ARCHIVE_BYTES >> 20) + " MiB");
        }
    }
}
