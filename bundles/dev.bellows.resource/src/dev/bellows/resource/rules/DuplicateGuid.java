package dev.bellows.resource.rules;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.GuidIndex;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.text.Guid;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.resource.text.Token;
import java.util.Optional;

/**
 * Two files of one mod with the same GUID, usually after a file was copied with its {@code .meta}. Across mods that is
 * how one overrides the other, so it is no fault there.
 */
final class DuplicateGuid {
    static final String RULE = "duplicate-guid";

    private DuplicateGuid() {}

    static Optional<Problem> check(Project project, ResourceFile meta, ResourceDocument document) {
        Optional<Token> name = GuidIndex.nameIn(document);
        Optional<Guid> guid = name.flatMap(Token::resourceName).flatMap(ResourceName::guid);
        Optional<Mod> mod = project.modOf(meta.location());
        if (guid.isEmpty() || mod.isEmpty()) {
            return Optional.empty();
        }
        String own = meta.path().substring(0, meta.path().length() - ".meta".length());
        if (!isPresent(project, mod.get(), own)) {
            return Optional.empty();
        }
        return mod.get().guids().pathsOf(guid.get()).stream()
                .filter(other -> !other.equals(own) && isPresent(project, mod.get(), other))
                .findFirst()
                .map(other -> Problem.warning(
                        RULE,
                        other + " has the GUID " + guid.get() + " too, so references reach only one of the two;"
                                + " delete the .meta of the copy and register it again",
                        name.get().offset(),
                        name.get().length()));
    }

    /** A {@code .meta} whose file is gone registers nothing, and a mod in a subfolder has GUIDs of its own. */
    private static boolean isPresent(Project project, Mod mod, String path) {
        return mod.files()
                .file(path)
                .flatMap(file -> project.modOf(file.location()))
                .equals(Optional.of(mod));
    }
}
