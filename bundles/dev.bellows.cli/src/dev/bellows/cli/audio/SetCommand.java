package dev.bellows.cli.audio;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.StandIn;
import dev.bellows.audio.rules.Finding;
import dev.bellows.audio.rules.GraphRules;
import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.graph.GraphFile;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.graph.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code bellows audio set}. */
@Command(
        name = "set",
        description = "Changes values of one node of an .acp, .sig or .afm file, and no other line of it.")
public final class SetCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 12;

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "An .acp, .sig or .afm file.")
    Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "NODE", description = "The id or the name of the node.")
    String node = "";

    @Parameters(
            index = "2..*",
            arity = "1..*",
            paramLabel = "KEY=VALUE",
            description =
                    "An on-disk key, such as Volume, DSPObject.fc or Samples.0.Probability. With no value, the preset or the default counts again.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    ProjectMixin surroundings = new ProjectMixin();

    public SetCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<AudioGraph> read = GraphFile.read(file, EnumSet.allOf(GraphKind.class), surroundings, terminal);
        if (read.isEmpty()) {
            return ExitStatus.FAULTS;
        }
        AudioGraph graph = read.get();
        Node target = find(graph);
        GraphEditor editor = new GraphEditor(graph);
        Set<String> known = messages(graph);
        int links = graph.links().size();
        try {
            assignments.forEach(assignment -> assign(editor, target, assignment));
            if (editor.isDirty()) {
                editor.save();
            }
        } catch (EditRefusedException refusal) {
            throw new CannotRunException(refusal.getMessage() + ". Nothing was changed.");
        } catch (IOException failure) {
            throw new CannotRunException("cannot write " + file + ": " + FileFailure.describe(failure));
        }
        if (graph.links().size() < links) {
            terminal.err()
                    .println("warning: links removed with the ports that they used: "
                            + (links - graph.links().size()));
        }
        messages(graph).stream()
                .filter(message -> !known.contains(message))
                .forEach(message -> terminal.err().println("warning: " + message));
        return ExitStatus.FINE;
    }

    private static Set<String> messages(AudioGraph graph) {
        Stream<String> findings = GraphRules.check(graph).stream()
                .map(Finding::problem)
                .filter(problem -> problem.severity() != Severity.INFO)
                .map(Problem::message);
        Stream<String> absences = graph.nodes().stream()
                .flatMap(node -> graph.standIns(node).stream())
                .map(StandIn::describe);
        return Stream.concat(findings, absences).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static void assign(GraphEditor editor, Node target, String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new EditRefusedException("expected KEY=VALUE, not '" + assignment + "'");
        }
        String key = unquoted(assignment.substring(0, equals).strip());
        String value = assignment.substring(equals + 1);
        if (value.isEmpty()) {
            editor.values().reset(target, key);
        } else {
            editor.values().set(target, key, unquoted(value));
        }
    }

    /** A key or a value may be given as the file spells it. */
    private static String unquoted(String text) {
        return text.matches("\"[^\"]*\"") ? text.substring(1, text.length() - 1) : text;
    }

    private Node find(AudioGraph graph) {
        List<Node> found = graph.nodes().stream()
                .filter(each -> Integer.toString(each.getId()).equals(node))
                .toList();
        if (found.isEmpty()) {
            found = graph.nodes().stream()
                    .filter(each -> graph.title(each).equals(node))
                    .toList();
        }
        if (found.size() > 1) {
            throw new CannotRunException("'" + node + "' could be " + listed(graph, found) + "; give the id");
        }
        if (found.isEmpty()) {
            String part = node.toLowerCase(Locale.ROOT);
            List<Node> like = graph.nodes().stream()
                    .filter(each -> graph.title(each).toLowerCase(Locale.ROOT).contains(part))
                    .toList();
            throw new CannotRunException(file + " has no node '" + node + "'; it has "
                    + listed(graph, like.isEmpty() ? graph.nodes() : like));
        }
        return found.getFirst();
    }

    private static String listed(AudioGraph graph, List<Node> nodes) {
        String some = nodes.stream()
                .limit(MOST_LISTED)
                .map(each -> graph.type(each).title() + " '" + graph.title(each) + "' (" + each.getId() + ")")
                .collect(Collectors.joining(", "));
        return nodes.isEmpty()
                ? "none"
                : some + (nodes.size() > MOST_LISTED ? " and " + (nodes.size() - MOST_LISTED) + " more" : "");
    }
}
