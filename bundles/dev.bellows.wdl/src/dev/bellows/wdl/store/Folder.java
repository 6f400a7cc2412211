package dev.bellows.wdl.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads a folder as the archive that it would make: by name, with each {@code DEFAULT.json} before its neighbours. */
final class Folder {
    private Folder() {}

    /** Hidden files and folders are left out, and links to folders are not followed. */
    static void load(Path folder, Loader loader) throws IOException {
        Path real = folder.toRealPath();
        List<String> entries;
        try (Stream<Path> files = Files.walk(real)) {
            entries = files.filter(Files::isRegularFile)
                    .map(file -> real.relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(name -> Loader.isJson(name.toLowerCase(Locale.ROOT)) && !("/" + name).contains("/."))
                    .limit(Limits.ENTRIES + 1)
                    .sorted(Comparator.comparing(name -> name.replaceFirst("(^|/)DEFAULT\\.json$", "$1")))
                    .toList();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        if (entries.isEmpty() || entries.size() > Limits.ENTRIES) {
            loader.refuse(
                    Place.WHOLE,
                    "the folder holds " + (entries.isEmpty() ? "no" : "more than " + Limits.ENTRIES) + " .json files");
            return;
        }
        long total = 0;
        for (String entry : entries) {
            if (!Loader.isJson(entry)) {
                loader.skip(entry);
                continue;
            }
            byte[] bytes = Store.start(real.resolve(entry), Limits.TEXT_BYTES + 1);
            total += bytes.length;
            if (total > Limits.JSON_BYTES) {
                loader.refuse(Place.WHOLE, "the folder holds more than " + (Limits.JSON_BYTES >> 20) + " MiB of JSON");
                return;
            }
            loader.mount(entry, bytes);
        }
    }
}
