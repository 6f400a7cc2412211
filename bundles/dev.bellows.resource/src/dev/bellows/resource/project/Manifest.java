package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What the project files of a mod say.
 *
 * @param ids what other mods call it by, in upper case: GUIDs, or the names of its patches
 * @param scriptFolders by module, the paths that a DayZ config lists
 * @param problems why a project file could not be read
 */
record Manifest(
        String name,
        Set<String> ids,
        List<Requirement> requirements,
        List<String> defines,
        Map<String, List<String>> scriptFolders,
        List<Diagnostic> problems) {
    /** A dependency, with the place that asks for it. */
    record Requirement(String written, Path file, SourceText source, int offset) {
        String id() {
            return idOf(written);
        }

        Diagnostic note(String rule, String message) {
            int length = source.text().isEmpty() ? 0 : written.length() + 2;
            return source.locate(file, Problem.info(rule, message, offset, length));
        }
    }

    /** Of a mod that has no project file. */
    static Manifest named(String name) {
        return new Manifest(name, Set.of(), List.of(), List.of(), Map.of(), List.of());
    }

    static String idOf(String written) {
        return written.replace("{", "").replace("}", "").strip().toUpperCase(Locale.ROOT);
    }
}
