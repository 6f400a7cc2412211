package dev.bellows.audio.ui.preview;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.model.graph.Node;
import java.util.Optional;

/** Which node of an editor Play and Export mean. */
record PlayChoice(AudioEditor editor) {
    /** The selected node, or else the one that was played last, or else the first Sound. */
    Optional<String> likeliest(Optional<Integer> last) {
        return editor.shown()
                .flatMap(diagram -> editor.canvas()
                        .selection()
                        .leadNode()
                        .flatMap(diagram::node)
                        .filter(EventCompiler::isAudible)
                        .or(() -> last.flatMap(diagram.graph()::node))
                        .or(() -> diagram.graph().nodes(Classes.SOUND).stream().findFirst())
                        .map(diagram::idOf));
    }

    /** The node that the Sound Preview shows, or the likeliest while it shows none. */
    Optional<String> shown(Optional<Integer> subject) {
        return editor.shown()
                .flatMap(diagram -> subject.flatMap(diagram.graph()::node).map(diagram::idOf))
                .or(() -> likeliest(subject));
    }

    /** Empty when the node cannot be played; the canvas then says why. */
    Optional<Node> audible(Optional<String> id) {
        Optional<GraphDiagram> diagram = editor.shown();
        Optional<Node> node = diagram.flatMap(shown -> id.flatMap(shown::node));
        if (diagram.isEmpty() || !diagram.get().graph().faults().isEmpty()) {
            editor.explain("the file has to be mended as text first");
        } else if (diagram.get().graph().kind() != GraphKind.PROJECT) {
            editor.explain("only the nodes of an audio project (.acp) can be played");
        } else if (node.filter(EventCompiler::isAudible).isEmpty()) {
            editor.explain("select a Sound, or a node that sound comes out of");
        } else {
            return node;
        }
        return Optional.empty();
    }
}
