package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Manifest.Requirement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts into words what a project could not read, left out or lacks. */
record Shortcomings(Project project, Selection selection, Dependencies dependencies) {
    private static final int MOST_NAMED = 12;

    List<Diagnostic> problems() {
        List<Diagnostic> problems = new ArrayList<>();
        selection.checked().stream()
                .filter(this::isLeftOut)
                .findFirst()
                .map(this::leftOut)
                .ifPresent(problems::add);
        selection.allSettings().forEach(settings -> problems.addAll(settings.problems()));
        for (Mod mod : project.mods()) {
            problems.addAll(mod.problems());
            // The game's database serves only to check resource names, and the user cannot mend it.
            mod.guids()
                    .problems()
                    .forEach(problem -> problems.add(mod.isGame() ? problem.withSeverity(Severity.WARNING) : problem));
        }
        addUnlisted(problems);
        addStrayScripts(problems);
        return problems;
    }

    List<Diagnostic> oversights() {
        List<Diagnostic> errors = new ArrayList<>();
        selection.allSettings().forEach(settings -> errors.addAll(settings.problems()));
        errors.removeIf(problem -> problem.severity() != Severity.ERROR);
        addUnlisted(errors);
        return errors;
    }

    List<Diagnostic> absences() {
        List<Diagnostic> notes = new ArrayList<>();
        boolean damaged =
                project.game().filter(game -> !game.problems().isEmpty()).isPresent();
        if (!project.hasGameScripts() && !damaged && needsGame()) {
            String absent = project.game()
                    .map(game -> game.location() + " holds no scripts of " + game.name())
                    .orElse("no game data of " + project.dialect().gameName() + " was found");
            String message = absent
                    + ", so names that may be the game's are not checked; give its folder with --game or under Preferences > Game Data";
            notes.add(Diagnostic.about(selection.paths().getFirst(), Severity.INFO, "no-game-data", message));
        }
        if (project.hasGameScripts() && lacksGameResources()) {
            String message =
                    "the game data holds no resource database, so resource names that may be the game's are not"
                            + " checked; an installed game has one";
            notes.add(Diagnostic.about(selection.paths().getFirst(), Severity.INFO, "no-game-resources", message));
        }
        dependencies.missing().stream()
                .collect(Collectors.groupingBy(Requirement::file))
                .forEach((_, needed) -> notes.add(missing(needed)));
        return notes;
    }

    /** One note for all that one project file asks for in vain. */
    private static Diagnostic missing(List<Requirement> needed) {
        String names =
                needed.stream().limit(MOST_NAMED).map(Requirement::written).collect(Collectors.joining(", "))
                        + (needed.size() > MOST_NAMED ? " and " + (needed.size() - MOST_NAMED) + " more" : "");
        String message = needed.size() == 1
                ? "the dependency %s was not found, so names that it may declare are not checked; give its folder with --with or under Preferences > Game Data"
                : "the dependencies %s were not found, so names that they may declare are not checked; give their folder with --with or under Preferences > Game Data";
        return needed.getFirst().note(Project.MISSING_DEPENDENCY, message.formatted(names));
    }

    /** Scripts, text resources and JSON that is bound to a class can name what is the game's. */
    private boolean needsGame() {
        return project.checkedFiles().stream()
                .anyMatch(file -> file.extension().equals("c")
                        || TextResources.includes(project, file)
                        || file.extension().equals("json") && isBound(file.location()));
    }

    private boolean isBound(Path json) {
        return project.settingsFor(json)
                .flatMap(settings -> settings.jsonClassOf(json))
                .isPresent();
    }

    private boolean lacksGameResources() {
        return project.dialect() == Dialect.REFORGER
                && project.checkedFiles().stream()
                        .anyMatch(file -> file.extension().equals("meta"))
                && project.game().filter(game -> game.guids().isEmpty()).isPresent();
    }

    private void addUnlisted(List<Diagnostic> problems) {
        selection.checked().stream()
                .flatMap(mod -> selection.foldersIn(mod).stream())
                .forEach(root -> root.walk(folder -> {
                    folder.failures().stream()
                            .filter(failure -> project.isChecked(failure.file()) && !problems.contains(failure))
                            .forEach(problems::add);
                    return true;
                }));
    }

    /** A script that the user named and that the game would not load. */
    private void addStrayScripts(List<Diagnostic> problems) {
        List<Path> named = selection.paths().stream()
                .filter(path -> ResourceFile.onDisk(path).extension().equals("c") && project.isChecked(path))
                .toList();
        if (named.isEmpty()) {
            return;
        }
        Set<Path> loaded = project.scriptModules().stream()
                .flatMap(module -> module.files().stream())
                .map(ResourceFile::location)
                .collect(Collectors.toSet());
        String message =
                "this file is in no script module of its mod, so the game does not load it and it is not checked";
        named.stream()
                .filter(path -> !loaded.contains(path))
                .forEach(path -> problems.add(Diagnostic.about(path, Severity.INFO, "not-in-module", message)));
    }

    private boolean isLeftOut(Mod mod) {
        return mod.dialect() != project.dialect()
                || mod.isGame() && !project.game().equals(Optional.of(mod));
    }

    private Diagnostic leftOut(Mod mod) {
        String message = mod.dialect() == project.dialect()
                ? "this is a second copy of the game, so its scripts are left out; check it in a run of its own"
                : "this is for %s and the rest for %s, so its scripts are left out; check it in a run of its own"
                        .formatted(mod.dialect().gameName(), project.dialect().gameName());
        return Diagnostic.about(mod.location(), Severity.WARNING, "mixed-games", message);
    }
}
