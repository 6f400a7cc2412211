package dev.bellows.json.check;

import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.settings.PathPattern;
import dev.bellows.resource.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the bindings that match no file. After a rename, such a file would otherwise go unchecked with no word. */
final class UnusedBindings {
    private static final String RULE = "json-unused-binding";

    private UnusedBindings() {}

    static List<Diagnostic> in(Project project) {
        return project.checkedMods().stream()
                .flatMap(mod -> project.settingsFor(mod.location()).stream())
                .distinct()
                .filter(settings -> !settings.jsonClasses().isEmpty())
                .filter(settings -> project.isChecked(settings.folder().resolve(Settings.FILE_NAME)))
                .flatMap(settings -> in(project, settings).stream())
                .toList();
    }

    private static List<Diagnostic> in(Project project, Settings settings) {
        Path file = settings.folder().resolve(Settings.FILE_NAME);
        List<Diagnostic> found = new ArrayList<>();
        try {
            SourceText source = SourceText.read(file);
            List<Span> places = settings.bindingsIn(source.text());
            for (int i = 0; i < Math.min(places.size(), settings.jsonClasses().size()); i++) {
                Map.Entry<PathPattern, String> binding = settings.jsonClasses().get(i);
                if (!binding.getValue().isBlank() && !matchesAny(project, settings.folder(), binding.getKey())) {
                    String message = "no JSON file matches this pattern, so none is checked against '"
                            + Binding.parse(binding.getValue()).type() + "'";
                    Span place = places.get(i);
                    found.add(source.locate(file, Problem.warning(RULE, message, place.offset(), place.length())));
                }
            }
            return found;
        } catch (IOException | UncheckedIOException _) {
            // What cannot be read may hold a match.
            return List.of();
        }
    }

    /** The disk is searched only when no checked file matches, since the file may be excluded or lie in no mod. */
    private static boolean matchesAny(Project project, Path folder, PathPattern pattern) throws IOException {
        Predicate<Path> matches = file -> file.startsWith(folder)
                && ResourceFile.onDisk(file).extension().equals("json")
                && pattern.matches(folder.relativize(file).toString());
        if (project.checkedFiles().stream().map(ResourceFile::location).anyMatch(matches)) {
            return true;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.anyMatch(matches);
        }
    }
}
