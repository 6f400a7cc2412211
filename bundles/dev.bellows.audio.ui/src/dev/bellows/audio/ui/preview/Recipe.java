package dev.bellows.audio.ui.preview;

import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.graph.Node;
import dev.bellows.ui.mods.ModFile;
import java.util.Optional;

/** All that a job needs to prepare a node for playing. It reads a graph of its own, which nobody edits meanwhile. */
record Recipe(EventCompiler compiler, ModFile file, SourceText text, int nodeId, Supplies supplies) {
    /** Empty when the text is broken or has lost the node. Reads files. */
    Optional<EventPlan> prepare() {
        AudioGraph graph = AudioEditor.libraryOf(file).parse(file.location(), text);
        Optional<Node> node = graph.node(nodeId).filter(EventCompiler::isAudible);
        return graph.faults().isEmpty()
                ? node.map(found -> compiler.prepare(graph, found, supplies))
                : Optional.empty();
    }
}
