package dev.bellows.resource.settings;

import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one {@code bellows.json} says. Paths in it are relative to its folder.
 *
 * @param gameVersion the version that the mod is written for, such as {@code 1.29}
 * @param rules by rule id, the severity that its findings get; empty turns the rule off
 * @param jsonClasses by pattern, in the order of the file, the class that such JSON files are loaded into
 * @param problems what is wrong with the file; the rest of it still counts
 */
public record Settings(
        Path folder,
        Optional<Path> game,
        Optional<String> gameVersion,
        Optional<String> dialect,
        List<Path> with,
        List<String> defines,
        Map<String, Optional<Severity>> rules,
        List<PathPattern> excludes,
        List<Map.Entry<PathPattern, String>> jsonClasses,
        List<Diagnostic> problems) {
    public static final String FILE_NAME = "bellows.json";

    /** The id of the rule for faults in the file. */
    public static final String RULE = "invalid-settings";

    /** The settings file in this folder or the nearest one above it, up to the root of a Git checkout. */
    public static Optional<Path> nearestFile(Path start) {
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(FILE_NAME))) {
                return Optional.of(folder.resolve(FILE_NAME));
            }
            if (Files.exists(folder.resolve(".git"))) {
                break;
            }
        }
        return Optional.empty();
    }

    public static Settings read(Path file) {
        return SettingsReader.read(file);
    }

    public boolean isExcluded(Path file) {
        if (excludes.isEmpty() || !file.startsWith(folder)) {
            return false;
        }
        String path = folder.relativize(file).toString();
        return excludes.stream().anyMatch(pattern -> pattern.matches(path));
    }

    /** Where a text of this file names the classes of JSON files, with the quotes. */
    public List<Span> bindingsIn(String text) {
        return SettingsReader.bindingsIn(folder, text);
    }

    /** The class of the last pattern that matches a file. */
    public Optional<String> jsonClassOf(Path file) {
        return jsonClasses.reversed().stream()
                .filter(entry -> file.startsWith(folder)
                        && entry.getKey().matches(folder.relativize(file).toString()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** A finding with the severity that its rule has here; empty when the rule is off. */
    public Optional<Diagnostic> rate(Diagnostic finding) {
        return rules.getOrDefault(finding.rule(), Optional.of(finding.severity()))
                .map(finding::withSeverity);
    }
}
