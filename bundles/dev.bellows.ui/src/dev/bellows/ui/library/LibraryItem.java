package dev.bellows.ui.library;

import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.OpenMod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A library of a project, or a folder or file in one. Equal items stand for the same thing across checks, so that the
 * tree stays expanded.
 *
 * @param library the location of the game or dependency
 * @param path below the library's root; empty for the library itself
 */
record LibraryItem(OpenMod mod, Path library, String path, boolean isFile) {
    static List<LibraryItem> librariesOf(OpenMod mod) {
        return mod.projectIfRead().stream()
                .flatMap(project -> project.mods().stream()
                        .filter(other -> !project.checkedMods().contains(other)))
                .map(other -> new LibraryItem(mod, other.location(), "", false))
                .toList();
    }

    Optional<Mod> source() {
        return mod.projectIfRead().map(Project::mods).orElse(List.of()).stream()
                .filter(other -> other.location().equals(library))
                .findFirst();
    }

    String name() {
        if (!path.isEmpty()) {
            return path.substring(path.lastIndexOf('/') + 1);
        }
        return source().map(other -> other.isGame() ? other.dialect().gameName() : other.name())
                .orElse("");
    }

    /** Lists a folder, which may open archives, so this is not for the UI thread. */
    List<LibraryItem> children() {
        List<LibraryItem> children = new ArrayList<>();
        Optional<ResourceFolder> folder =
                source().flatMap(other -> other.files().folder(path));
        if (folder.isPresent() && !isFile) {
            folder.get().folders().forEach(inner -> children.add(new LibraryItem(mod, library, inner.path(), false)));
            folder.get().files().forEach(inner -> children.add(new LibraryItem(mod, library, inner.path(), true)));
        }
        return children;
    }

    Optional<ModFile> file() {
        return source().filter(_ -> isFile)
                .flatMap(other -> other.files().file(path))
                .map(found -> new ModFile(Optional.of(mod), found.location()));
    }

    Object parent() {
        return path.isEmpty()
                ? mod.resource()
                : new LibraryItem(mod, library, path.substring(0, Math.max(0, path.lastIndexOf('/'))), false);
    }
}
