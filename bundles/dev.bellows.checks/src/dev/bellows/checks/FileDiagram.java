package dev.bellows.checks;

import dev.bellows.api.files.Graph;
import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.layout.GraphLayout;
import dev.bellows.resource.check.GuardedFileType;
import dev.bellows.resource.check.ProjectSource;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The diagram of a file of any type.
 *
 * @param places what each node stands for in the file, where the type says so
 * @param faults what kept the file from being drawn
 */
public record FileDiagram(Optional<Diagram> diagram, Map<String, Span> places, List<Diagnostic> faults) {
    /**
     * Asks the types that accept the file until one draws it.
     *
     * @param marked whether the type's findings within the place of a box are shown on it
     */
    public static FileDiagram of(ProjectSource source, boolean marked, BooleanSupplier cancelled) {
        for (GuardedFileType type : source.types().ofExtension(source.file())) {
            Optional<Graph> graph = type.accepts(source) ? type.diagram(source) : Optional.empty();
            if (graph.isPresent()) {
                Map<String, Span> places = new HashMap<>();
                graph.get().boxes().stream()
                        .filter(box -> box.place().length() > 0)
                        .forEach(box -> places.putIfAbsent(box.id(), box.place()));
                if (marked && !places.isEmpty()) {
                    type.check(source, false);
                }
                List<Problem> problems = source.problems();
                Diagram diagram = GraphLayout.of(graph.get(), box -> marks(box, problems), cancelled);
                return new FileDiagram(Optional.of(diagram), places, List.of());
            }
        }
        return new FileDiagram(Optional.empty(), Map.of(), source.diagnostics());
    }

    private static List<Diagram.Mark> marks(Graph.Box box, List<Problem> problems) {
        return problems.stream()
                .filter(problem -> problem.severity() != Severity.INFO)
                .filter(problem -> box.place().length() > 0 && box.place().touches(problem.offset()))
                .distinct()
                .sorted(Comparator.comparing(Problem::severity))
                .map(problem -> new Diagram.Mark(
                        problem.isError() ? Diagram.Level.ERROR : Diagram.Level.WARNING, problem.message()))
                .toList();
    }
}
