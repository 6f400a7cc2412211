package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.check.FileByFileChecker;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.rules.TextResources;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks audio projects, signals and mixers. Their syntax is left to the checker of all text resources. */
public final class AudioChecker extends FileByFileChecker {
    private static final Set<String> REFERRED_TO = Set.of("acp", "sig", "afm", "conf", "meta", "wav", "snd");

    public AudioChecker() {
        super("Checking audio");
    }

    @Override
    protected boolean reads(Project project, ResourceFile file) {
        return GraphKind.ofFileName(file.name()).isPresent() && TextResources.includes(project, file);
    }

    @Override
    protected List<Problem> syntaxProblems(Project project, ResourceFile file, SourceText text) {
        return List.of();
    }

    @Override
    protected List<Problem> problems(Project project, ResourceFile file, SourceText text) {
        AudioGraph graph = AudioLibrary.of(project, file.location()).parse(file.location(), text);
        if (text.text().isBlank()) {
            // Working mods have empty resources of other kinds, so this one may be harmless too.
            return graph.faults().stream()
                    .map(fault -> fault.withSeverity(Severity.WARNING))
                    .toList();
        }
        if (!graph.faults().isEmpty()) {
            return graph.document().problems().isEmpty() ? graph.faults() : List.of();
        }
        Findings absent = new Findings(graph);
        new AbsentFiles(project.resources(file)).check(graph, absent);
        return Stream.concat(GraphRules.check(graph).stream(), absent.all().stream())
                .map(Finding::problem)
                .toList();
    }

    @Override
    protected boolean affectsOthers(ResourceFile changed) {
        return REFERRED_TO.contains(changed.extension());
    }
}
