package dev.bellows.resource.check;

import dev.bellows.api.files.ProjectFiles;
import dev.bellows.api.files.SourceFile;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.Progress;
import dev.bellows.resource.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One check of a project as one file type sees it. File types of ours may use the project and the progress behind it. */
public final class ProjectRun implements ProjectFiles {
    private final FileTypes types;
    private final GuardedFileType type;
    private final Project project;
    private final Optional<Set<Path>> changed;
    private final Progress progress;
    private final Set<ProjectSource> reported = ConcurrentHashMap.newKeySet();
    private final List<Diagnostic> located = new ArrayList<>();
    private final Set<String> saidOnce = new HashSet<>();

    ProjectRun(FileTypes types, GuardedFileType type, Project project, Optional<Set<Path>> changed, Progress progress) {
        this.types = types;
        this.type = type;
        this.project = project;
        this.changed = changed;
        this.progress = progress;
    }

    /** What Bellows handed to a file type. */
    public static ProjectRun of(ProjectFiles project) {
        return (ProjectRun) project;
    }

    public Project project() {
        return project;
    }

    public Progress progress() {
        return progress;
    }

    /** Takes findings that already have their lines. */
    public void report(List<Diagnostic> findings) {
        located.addAll(findings);
    }

    /** Of the findings of this rule that have one message, only the first in the project is shown. */
    public void sayOnce(String rule) {
        saidOnce.add(rule);
    }

    Set<String> saidOnce() {
        return saidOnce;
    }

    /** Takes what concerns no file. */
    ProjectSource root() {
        return findings(types.source(project, project.file(project.paths().getFirst())));
    }

    Set<ProjectSource> reported() {
        return reported;
    }

    Stream<Diagnostic> diagnostics() {
        return Stream.concat(located.stream(), reported.stream().flatMap(source -> source.diagnostics().stream()));
    }

    @Override
    public List<SourceFile> files() {
        return project.checkedFiles().stream()
                .filter(file -> type.extensions().contains(file.extension()))
                .<SourceFile>map(file -> types.source(project, file))
                .filter(source -> type.accepts(ProjectSource.of(source)))
                .toList();
    }

    @Override
    public ProjectSource findings(SourceFile file) {
        reported.add(ProjectSource.of(file));
        return ProjectSource.of(file);
    }

    @Override
    public Optional<Set<Path>> changed() {
        return changed;
    }

    @Override
    public void stopIfCancelled() {
        progress.stopIfCancelled();
    }
}
