package dev.bellows.cli.audio;

import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.model.graph.Node;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Prints what an event lacks and what went wrong as it played, each at the node that it concerns. */
final class Warnings {
    private final Terminal terminal;
    private final DiagnosticPrinter printer;
    private final Path file;
    private final AudioGraph graph;
    private final NodeRef event;

    Warnings(Terminal terminal, Path file, AudioGraph graph, NodeRef event) {
        this.terminal = terminal;
        this.printer = new DiagnosticPrinter(terminal, terminal.out());
        this.file = file;
        this.graph = graph;
        this.event = event;
    }

    void lack(Lack lack) {

        String advice = lack.kind() == Lack.Kind.STREAM ? " (--stream FILE)" : "";
        print(lack.node(), lack.silences() ? "audio-not-played" : "audio-stand-in", lack.message() + advice);
    }

    void playback(String message) {
        print(event, "audio-playback", message);
    }

    private synchronized void print(NodeRef about, String rule, String message) {
        int offset = Stream.of(about, event)
                .filter(ref -> ref.file().isEmpty())
                .flatMap(ref -> graph.node((int) ref.id()).stream())
                .mapToInt(Node::getOffset)
                .findFirst()
                .orElse(0);
        printer.print(graph.document().source().locate(file, Problem.warning(rule, message, offset, 1)));
        terminal.out().flush();
    }
}
