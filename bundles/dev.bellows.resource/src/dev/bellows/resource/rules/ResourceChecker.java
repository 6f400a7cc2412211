package dev.bellows.resource.rules;

import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.SourceFile;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.config.Config;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.DayzConfigs;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.TextResources;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the syntax of every text resource and DayZ config, and the GUIDs that resources declare and refer to. */
public final class ResourceChecker implements FileType {
    @Override
    public String name() {
        return "resources and configs";
    }

    @Override
    public Set<String> extensions() {
        return Stream.concat(TextResources.EXTENSIONS.stream(), Stream.of("cpp"))
                .collect(Collectors.toSet());
    }

    @Override
    public Set<String> dependsOn() {
        return ResourceReferences.DEPENDS_ON;
    }

    @Override
    public boolean accepts(SourceFile file) {
        ProjectSource source = ProjectSource.of(file);
        return configOwner(source.project(), source.file()).isPresent()
                || TextResources.includes(source.project(), source.file());
    }

    @Override
    public void checkSyntax(SourceFile file, Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        Optional<Mod> owner = configOwner(source.project(), source.file());
        List<Problem> problems = owner.isPresent()
                ? Config.parse(
                                source.source(),
                                path -> DayzConfigs.included(
                                        source.file(), path, owner.get().files()))
                        .problems()
                : source.document().problems();
        problems.forEach(source::report);
    }

    @Override
    public void check(SourceFile file, Findings findings) throws IOException {
        checkSyntax(file, findings);
        ProjectSource source = ProjectSource.of(file);
        Project project = source.project();
        // DayZ refers to files by path, and its GUIDs are leftovers of its tools.
        if (project.dialect() == Dialect.DAYZ
                || configOwner(project, source.file()).isPresent()
                || !source.document().problems().isEmpty()) {
            return;
        }
        if (source.file().extension().equals("meta")) {
            DuplicateGuid.check(project, source.file(), source.document()).ifPresent(source::report);
        } else {
            new ResourceReferences(project, source.file())
                    .check(source.document())
                    .forEach(source::report);
        }
    }

    /** A packed config was read by the packing tool, whose verdict is the one that counts. */
    private static Optional<Mod> configOwner(Project project, ResourceFile file) {
        if (!file.name().equalsIgnoreCase("config.cpp") || file.isPacked()) {
            return Optional.empty();
        }
        return project.modOf(file.location()).filter(mod -> mod.dialect() == Dialect.DAYZ && mod.hasProjectFile());
    }
}
