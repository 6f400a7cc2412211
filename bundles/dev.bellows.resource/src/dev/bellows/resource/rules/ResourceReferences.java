package dev.bellows.resource.rules;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourcePaths;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.Resources;
import dev.bellows.resource.project.Resources.Declaration;
import dev.bellows.resource.project.TextResources;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.Guid;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.resource.text.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks the {@code {GUID}path} names in one file, of any domain. Each name is reported once in a file. */
public final class ResourceReferences {
    /** Where a GUID leads is up to the {@code .meta} files, and a folder may have held some. */
    static final Set<String> DEPENDS_ON = Set.of("meta", "");

    /** The id of the rule for a name that resolves nowhere. */
    public static final String MISSING = "missing-resource";

    /** The id of the rule for a name whose GUID is now at another path. */
    public static final String MOVED = "moved-resource";

    private final Project project;
    private final Resources resources;
    private final Set<String> seen = new HashSet<>();

    ResourceReferences(Project project, ResourceFile file) {
        this.project = project;
        this.resources = project.resources(file);
    }

    List<Problem> check(ResourceDocument document) {
        List<Problem> problems = new ArrayList<>();
        for (Entry entry : document.top().descendants()) {
            for (Token token : entry.head()) {
                if (token.text().startsWith("\"{")) {
                    check(token.value(), token.offset(), token.length()).ifPresent(problems::add);
                }
            }
        }
        return problems;
    }

    /** What is wrong with a string, if it is a resource name. A GUID alone is the id of an instance. */
    Optional<Problem> check(String text, int offset, int length) {
        Optional<ResourceName> name = ResourceName.parse(text);
        if (name.flatMap(ResourceName::guid).isEmpty() || name.get().path().isBlank() || !seen.add(text)) {
            return Optional.empty();
        }
        Guid guid = name.get().guid().get();
        String path = name.get().path();
        Optional<Declaration> declared = resources.declaration(guid);
        if (declared.isPresent()) {
            return hasMoved(guid, path, declared.get())
                    ? Optional.of(Problem.warning(
                            MOVED,
                            path + " has moved; write "
                                    + ResourceName.of(guid, declared.get().path()),
                            offset,
                            length))
                    : Optional.empty();
        }
        return missing(guid, path).map(message -> Problem.warning(MISSING, message, offset, length));
    }

    /** A mod may override a resource from another path, and then the name of the original is still right. */
    private boolean hasMoved(Guid guid, String path, Declaration declared) {
        return !isSameFile(path, declared.path())
                && (resources.isComplete() || !isOverride(guid, declared))
                && project.mods().stream()
                        .flatMap(mod -> mod.guids().pathsOf(guid).stream())
                        .noneMatch(other -> isSameFile(path, other));
    }

    /** An override names the resource that it replaces, and so its own GUID, as its parent. */
    private static boolean isOverride(Guid guid, Declaration declared) {
        Optional<ResourceFile> file = declared.file().filter(TextResources::mayInherit);
        try {
            return file.isPresent()
                    && ResourceDocument.parse(file.get().text())
                            .root()
                            .flatMap(Entry::parent)
                            .flatMap(Token::resourceName)
                            .flatMap(ResourceName::guid)
                            .equals(Optional.of(guid));
        } catch (UnreadableFileException refusal) {
            return false;
        }
    }

    private Optional<String> missing(Guid guid, String path) {
        if (!resources.isComplete()) {
            return Optional.empty();
        }
        Optional<String> elsewhere = project.mods().stream()
                .filter(mod -> !mod.guids().pathsOf(guid).isEmpty())
                .findFirst()
                .map(mod -> path + " is in " + mod.name() + ", which this mod does not depend on");
        Optional<ResourceFile> atPath = resources.find(path);
        if (elsewhere.isPresent() || atPath.isEmpty()) {
            return elsewhere.or(() ->
                    Optional.of("neither this mod, its dependencies nor the game has " + ResourceName.of(guid, path)));
        }
        ResourceName actual = resources.nameOf(atPath.get());
        return actual.guid().map(_ -> "no resource has the GUID " + guid + "; the file at that path is " + actual);
    }

    /** Building converts some files, which changes only their extension. */
    private static boolean isSameFile(String one, String other) {
        return ResourcePaths.key(one)
                .replaceFirst("\\.wav$", ".snd")
                .equals(ResourcePaths.key(other).replaceFirst("\\.wav$", ".snd"));
    }
}
