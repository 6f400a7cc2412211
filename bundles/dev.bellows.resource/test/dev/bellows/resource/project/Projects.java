package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.resource.files.ResourceFile;
import java.util.List;

/** Short views of a project for assertions. */
final class Projects {
    private Projects() {}

    /** Each script in load order, as {@code module:name}. */
    static List<String> scripts(Project project) {
        return project.scriptModules().stream()
                .flatMap(module ->
                        module.files().stream().map(ResourceFile::name).map(name -> module.name() + ":" + name))
                .toList();
    }

    static List<String> mods(Project project) {
        return project.mods().stream()
                .filter(mod -> !mod.isLoose())
                .map(Mod::name)
                .toList();
    }

    static List<String> rules(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::rule).toList();
    }
}
