package dev.bellows.checks;

import dev.bellows.api.files.Graph;
import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.Drawing;
import dev.bellows.resource.check.GuardedFileType;
import dev.bellows.resource.check.ProjectSource;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The diagram of a file of any type.
 *
 * @param places what each node stands for in the file, where the type says so
 * @param faults what kept the file from being drawn
 */
public record FileDiagram(Optional<Diagram> diagram, Map<String, Span> places, List<Diagnostic> faults) {
    /** Asks the types that accept the file until one draws it. Findings within a box's place become its marks. */
    public static FileDiagram of(
            List<GuardedFileType> types, ProjectSource source, Supplier<List<Diagnostic>> findings) {
        for (GuardedFileType type : types) {
            Optional<Graph> graph = type.accepts(source) ? type.diagram(source) : Optional.empty();
            if (graph.isPresent()) {
                Map<String, Span> places = new HashMap<>();
                graph.get().boxes().stream()
                        .filter(box -> box.place().length() > 0)
                        .forEach(box -> places.putIfAbsent(box.id(), box.place()));
                List<Diagnostic> found = places.isEmpty() ? List.of() : findings.get();
                return new FileDiagram(
                        Optional.of(Drawing.of(graph.get(), box -> marks(box, found))), places, List.of());
            }
        }
        return new FileDiagram(Optional.empty(), Map.of(), source.diagnostics());
    }

    private static List<Diagram.Mark> marks(Graph.Box box, List<Diagnostic> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .filter(finding -> box.place().length() > 0
                        && box.place().touches(finding.problem().offset()))
                .sorted(Comparator.comparing(Diagnostic::severity))
                .map(finding -> new Diagram.Mark(
                        finding.problem().isError() ? Diagram.Level.ERROR : Diagram.Level.WARNING, finding.message()))
                .toList();
    }
}
