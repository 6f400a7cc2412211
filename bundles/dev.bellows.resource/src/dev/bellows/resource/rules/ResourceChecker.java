package dev.bellows.resource.rules;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.check.FileByFileChecker;
import dev.bellows.resource.config.Config;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.DayzConfigs;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.TextResources;
import dev.bellows.resource.text.ResourceDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks the syntax of every text resource and DayZ config, and the GUIDs that resources declare and refer to. */
public final class ResourceChecker extends FileByFileChecker {
    private final List<ResourceRule> rules;

    public ResourceChecker(ResourceRule... rules) {
        super("Checking resources");
        this.rules = List.of(rules);
    }

    @Override
    protected boolean reads(Project project, ResourceFile file) {
        return configOwner(project, file).isPresent() || TextResources.includes(project, file);
    }

    @Override
    protected List<Problem> syntaxProblems(Project project, ResourceFile file, SourceText text) {
        return configOwner(project, file)
                .map(mod -> Config.parse(text, path -> DayzConfigs.included(file, path, mod.files()))
                        .problems())
                .orElseGet(() -> ResourceDocument.parse(text).problems());
    }

    @Override
    protected void prepare(Project project, List<ResourceFile> files, Progress progress) {
        rules.forEach(rule -> rule.prepare(project, files, progress));
    }

    @Override
    protected List<Problem> problems(Project project, ResourceFile file, SourceText text) {
        // DayZ refers to files by path, and its GUIDs are leftovers of its tools.
        if (project.dialect() == Dialect.DAYZ || configOwner(project, file).isPresent()) {
            return syntaxProblems(project, file, text);
        }
        ResourceDocument document = ResourceDocument.parse(text);
        List<Problem> problems = new ArrayList<>(document.problems());
        if (problems.isEmpty() && file.extension().equals("meta")) {
            DuplicateGuid.check(project, file, document).ifPresent(problems::add);
        } else if (problems.isEmpty()) {
            problems.addAll(new ResourceReferences(project, file).check(document));
            rules.forEach(rule -> problems.addAll(rule.check(project, file, document)));
        }
        return problems;
    }

    @Override
    protected boolean affectsOthers(ResourceFile changed) {
        return ResourceReferences.dependOn(changed) || rules.stream().anyMatch(rule -> rule.dependsOn(changed));
    }

    /** A packed config was read by the packing tool, whose verdict is the one that counts. */
    private static Optional<Mod> configOwner(Project project, ResourceFile file) {
        if (!file.name().equalsIgnoreCase("config.cpp") || file.isPacked()) {
            return Optional.empty();
        }
        return project.modOf(file.location()).filter(mod -> mod.dialect() == Dialect.DAYZ && mod.hasProjectFile());
    }
}
