package dev.bellows.audio.rules;

import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Graph;
import dev.bellows.api.files.SourceFile;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.diagram.Drawing;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.project.TextResources;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Audio projects, signals and mixers. Their syntax is left to the checker of all text resources. */
final class GraphFiles implements FileType {
    @Override
    public String name() {
        return "audio graphs";
    }

    @Override
    public Set<String> extensions() {
        return Stream.of(GraphKind.values()).map(GraphKind::extension).collect(Collectors.toSet());
    }

    @Override
    public Set<String> dependsOn() {
        return Set.of("acp", "sig", "afm", "conf", "meta", "wav", "snd");
    }

    @Override
    public boolean accepts(SourceFile file) {
        ProjectSource source = ProjectSource.of(file);
        return TextResources.includes(source.project(), source.file());
    }

    @Override
    public void check(SourceFile file, dev.bellows.api.files.Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        AudioGraph graph = graphOf(source);
        if (source.text().isBlank()) {
            // Working mods have empty resources of other kinds, so this one may be harmless too.
            graph.faults().forEach(fault -> source.report(fault.withSeverity(Severity.WARNING)));
        } else if (graph.faults().isEmpty()) {
            Findings absent = new Findings(graph);
            new AbsentFiles(source.project().resources(source.file())).check(graph, absent);
            Stream.concat(GraphRules.check(graph).stream(), absent.all().stream())
                    .map(Finding::problem)
                    .forEach(source::report);
        } else if (graph.document().problems().isEmpty()) {
            graph.faults().forEach(source::report);
        }
    }

    @Override
    public Optional<Graph> diagram(SourceFile file, dev.bellows.api.files.Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        AudioGraph graph = graphOf(source);
        graph.faults().forEach(source::report);
        return graph.faults().isEmpty()
                ? Optional.of(new Drawing(new GraphDiagram(graph, List.of()).diagram()))
                : Optional.empty();
    }

    private static AudioGraph graphOf(ProjectSource source) throws IOException {
        return AudioLibrary.of(source.project(), source.location()).parse(source.location(), source.source());
    }
}
