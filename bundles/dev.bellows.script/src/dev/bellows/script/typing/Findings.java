package dev.bellows.script.typing;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the findings in one file. It drops those in text with syntax errors, which may not mean what it says. */
public final class Findings {
    private final ParsedScript parsed;
    private final List<Range> damaged = new ArrayList<>();
    private final List<Finding> found = new ArrayList<>();
    private final Set<String> causes = new HashSet<>();

    Findings(ParsedScript parsed) {
        this.parsed = parsed;
        for (Problem problem : parsed.problems()) {
            found.add(new Finding(problem, List.of()));
        }
        if (!found.isEmpty()) {
            for (Node node : parsed.nodes()) {
                if (node instanceof Block body && body.eContainer() instanceof Function && parsed.hasErrorIn(body)) {
                    damaged.add(new Range(body.getOffset(), body.getEnd()));
                }
            }
        }
    }

    /** The name of a declaration or use, or all of any other node. */
    public static Range placeOf(Node node) {
        if (node instanceof Named named) {
            return new Range(
                    named.getNameOffset(),
                    named.getNameOffset() + named.getName().length());
        }
        return whole(node);
    }

    public static Range whole(Node node) {
        return new Range(node.getOffset(), node.getEnd());
    }

    public void error(Node node, String rule, String message, Fix... fixes) {
        report(Severity.ERROR, placeOf(node), rule, message, List.of(fixes));
    }

    public void warning(Node node, String rule, String message, Fix... fixes) {
        report(Severity.WARNING, placeOf(node), rule, message, List.of(fixes));
    }

    public void report(Severity severity, Range place, String rule, String message, List<Fix> fixes) {
        if (parsed.hasSoundDeclarations() && damaged.stream().noneMatch(body -> body.touches(place.offset()))) {
            found.add(new Finding(new Problem(severity, rule, message, place.offset(), place.length()), fixes));
        }
    }

    /** Whether a cause, such as an unknown name, comes up for the first time in the member that holds a node. */
    boolean isFirst(String cause, Node node) {
        Node member = node;
        while (member.eContainer() instanceof Node outer
                && !(outer instanceof Script)
                && !(member instanceof Declaration && outer instanceof ClassDeclaration)) {
            member = outer;
        }
        return causes.add(member.getNumber() + " " + cause);
    }

    public boolean hasAnyAt(int offset) {
        return found.stream().anyMatch(finding -> finding.problem().offset() == offset);
    }

    int count() {
        return found.size();
    }

    /** Turns the errors found since there were {@code count} findings into warnings. */
    void demoteSince(int count) {
        found.subList(count, found.size())
                .replaceAll(finding -> new Finding(finding.problem().withSeverity(Severity.WARNING), finding.fixes()));
    }

    /** Turns the errors in a part of the text into warnings, and adds the reason to their messages. */
    public void demoteWithin(Range part, String reason) {
        found.replaceAll(finding -> {
            Problem problem = finding.problem();
            return problem.isError()
                            && part.touches(problem.offset())
                            && !parsed.problems().contains(problem)
                    ? new Finding(
                            Problem.warning(
                                    problem.rule(), problem.message() + reason, problem.offset(), problem.length()),
                            finding.fixes())
                    : finding;
        });
    }

    /** With the syntax problems, in the order of the text. */
    public List<Finding> all() {
        if (found.isEmpty()) {
            return List.of();
        }
        return found.stream()
                .distinct()
                .sorted(Comparator.comparingInt(finding -> finding.problem().offset()))
                .toList();
    }
}
