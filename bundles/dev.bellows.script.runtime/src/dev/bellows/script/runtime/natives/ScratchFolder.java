package dev.bellows.script.runtime.natives;

import dev.bellows.core.io.FileFailure;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The only folder that scripts can read and write. A prefix such as {@code $profile:} names a folder within it. Unless
 * the user gave one, it is temporary: made when first needed, and removed when the run ends.
 */
public final class ScratchFolder {
    private static final Pattern PREFIX = Pattern.compile("^\\$(\\w+):/*");

    private final boolean temporary;
    private @Nullable Path root;

    public ScratchFolder(Optional<Path> given) {
        this.temporary = given.isEmpty();
        this.root = given.orElse(null);
    }

    /**
     * The file that a script's string names. The folder of its prefix exists.
     *
     * @throws ScriptError if it lies outside
     */
    public Path resolve(String name) {
        String text = Utf8.decode(name).replace('\\', '/');
        Matcher prefix = PREFIX.matcher(text);
        boolean prefixed = prefix.find();
        String rest = prefixed ? text.substring(prefix.end()) : text;
        try {
            Path base = root();
            if (prefixed) {
                base = Files.createDirectories(base.resolve(prefix.group(1).toLowerCase(Locale.ROOT)));
            }
            Path file = inAnyCase(base, base.resolve(rest).normalize());
            Path existing = file;
            while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
                existing = existing.getParent();
            }
            if (rest.contains(":")
                    || !file.startsWith(base)
                    || !existing.toRealPath().startsWith(root())) {
                throw new ScriptError("'" + text + "' lies outside the scratch folder, to which scripts are confined");
            }
            return file;
        } catch (InvalidPathException _) {
            throw new ScriptError("'" + text + "' is not the name of a file");
        } catch (IOException e) {
            throw new ScriptError("'" + text + "' cannot be reached in the scratch folder: " + FileFailure.describe(e));
        }
    }

    /** The games run on file systems that ignore letter case, so a name means whichever spelling of it exists. */
    private static Path inAnyCase(Path base, Path file) throws IOException {
        Path parent = file.getParent();
        if (parent == null || !parent.startsWith(base) || Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return file;
        }
        Path folder = inAnyCase(base, parent);
        String name = file.getFileName().toString();
        if (!Files.isDirectory(folder)) {
            return folder.resolve(name);
        }
        try (Stream<Path> siblings = Files.list(folder)) {
            return siblings.filter(sibling -> sibling.getFileName().toString().equalsIgnoreCase(name))
                    .min(Comparator.naturalOrder())
                    .orElse(folder.resolve(name));
        }
    }

    private Path root() throws IOException {
        Path known = root;
        known = known == null ? Files.createTempDirectory("bellows-run") : Files.createDirectories(known);
        root = known;
        return known.toRealPath();
    }

    void removeIfTemporary() {
        Path known = root;
        if (known == null || !temporary) {
            return;
        }
        try (Stream<Path> files = Files.walk(known)) {
            for (Path file : files.toList().reversed()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException _) {
            // What cannot be removed stays among the system's temporary files.
        }
        root = null;
    }
}
