package dev.bellows.script.runtime.library;

import dev.bellows.resource.settings.PathPattern;
import dev.bellows.script.runtime.formulas.FilePaths;
import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the files of a folder within the scratch folder, in the order of their names. */
final class ListingNatives {
    /** What one of DayZ's searches has still to give. */
    private record Search(Deque<Path> files) {}

    private ListingNatives() {}

    static void register(Natives natives) {
        natives.define(
                "FileIO.FindFiles",
                call -> findBelow(natives, call, call.text(1).matches(".*[/:]|") ? call.text(1) : call.text(1) + "/"));
    }

    /** A folder comes before what it holds. Returns whether this one could be listed. */
    private static boolean findBelow(Natives natives, NativeCall call, String folder) {
        Optional<List<Path>> files = list(natives, folder);
        String ending = call.text(2);
        for (Path file : files.orElse(List.of())) {
            String name = nameOf(file);
            if (name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
                call.required(0, Callback.class).call(folder + name, attributes(call, "FileAttribute", file));
            }
            if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                findBelow(natives, call, folder + name + "/");
            }
        }
        return files.isPresent();
    }

    static void registerDayZ(Natives natives) {
        natives.define("FindFile", call -> {
            int start = FilePaths.nameStart(call.text(0));
            String pattern = Utf8.decode(call.text(0).substring(start));
            Search search = new Search(new ArrayDeque<>(
                    list(natives, call.text(0).substring(0, start)).orElse(List.of())));
            search.files.removeIf(file -> !PathPattern.fits(file.getFileName().toString(), pattern));
            if (!next(call, search)) {
                call.set(1, "");
                return null;
            }
            Instance handle = call.machine().blank(call.routine().result());
            handle.peer(Search.class, () -> search);
            return handle;
        });
        natives.define(
                "FindNextFile",
                call -> searchOf(call).filter(search -> next(call, search)).isPresent());
        natives.procedure("CloseFindFile", call -> searchOf(call).ifPresent(search -> search.files.clear()));
    }

    private static Optional<Search> searchOf(NativeCall call) {
        return call.value(0) instanceof Instance handle && handle.peer() instanceof Search search
                ? Optional.of(search)
                : Optional.empty();
    }

    private static boolean next(NativeCall call, Search search) {
        Path file = search.files.poll();
        if (file != null) {
            call.set(1, nameOf(file));
            call.set(2, attributes(call, "FileAttr", file));
        }
        return file != null;
    }

    private static Optional<List<Path>> list(Natives natives, String folder) {
        try (Stream<Path> listed = Files.list(natives.scratch().resolve(folder))) {
            return Optional.of(listed.sorted().toList());
        } catch (IOException _) {
            return Optional.empty();
        }
    }

    private static String nameOf(Path file) {
        return Utf8.encode(file.getFileName().toString());
    }

    private static int attributes(NativeCall call, String type, Path file) {
        return Files.isDirectory(file)
                ? call.machine().type(type).valueOf("DIRECTORY").orElse(0)
                : 0;
    }
}
