package dev.bellows.script.ide.completion;

import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.script.ide.info.Documentation;
import dev.bellows.script.ide.model.Glyph;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.syntax.Range;
import java.util.HashSet;
import java.util.Locale;
import java.util.SequencedMap;
import java.util.Set;

/** Proposes the files of the mod, its dependencies and the game within a string, each with its GUID. */
final class ResourceNames {
    private static final int MOST = 300;
    private static final Set<String> NO_RESOURCES =
            Set.of("", "meta", "c", "md", "txt", "gproj", "rdb", "pak", "pbo", "cpp");

    private ResourceNames() {}

    static Completion at(OpenFile file, Code.Stretch string, int offset) {
        String text = file.text();
        int start = string.range().offset() + 1;
        String typed = text.substring(start, offset)
                .replaceFirst("^\\{[0-9A-Fa-f]*\\}?", "")
                .replace('\\', '/');
        int slash = typed.lastIndexOf('/');
        String folder = typed.substring(0, slash + 1).toLowerCase(Locale.ROOT);
        Ranking ranking = new Ranking(
                new Range(start, string.open() ? offset : string.range().end() - 1), typed.substring(slash + 1), MOST);
        SequencedMap<Mod, ResourceFolder> trees =
                file.project().resources(file.file()).trees();
        Mod own = trees.firstEntry().getKey();
        Set<String> seen = new HashSet<>();
        trees.forEach((mod, root) -> {
            // Loose files may lie in somebody's home folder.
            for (ResourceFile found : mod.isLoose() ? root.files() : root.allFiles()) {
                if (ranking.matches(found.name())
                        && !NO_RESOURCES.contains(found.extension())
                        && (folder.isEmpty()
                                || found.path().toLowerCase(Locale.ROOT).contains(folder))
                        && seen.add(found.path())) {
                    ranking.add(
                            found.name(),
                            mod == own ? 0 : mod.isGame() ? 40 : 20,
                            () -> proposal(found, mod, string.open()));
                }
            }
        });
        return ranking.result();
    }

    private static Proposal proposal(ResourceFile file, Mod mod, boolean unclosed) {
        String name = new ResourceName(mod.guids().guidOf(file.path()), file.path()).toString();
        String folder =
                file.path().substring(0, file.path().length() - file.name().length());
        return new Proposal(
                file.name(),
                " " + folder,
                mod.name(),
                Glyph.FILE,
                false,
                Snippet.plain(unclosed ? name + '"' : name),
                () -> Documentation.plain(name, ""));
    }
}
