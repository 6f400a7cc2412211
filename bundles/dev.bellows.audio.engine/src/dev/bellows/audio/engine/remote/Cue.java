package dev.bellows.audio.engine.remote;

import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.audio.edit.NewFiles;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.archive.FileAddress;
import dev.bellows.resource.files.ResourceFile;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that another process needs to play a node, without opening the mod.
 *
 * @param stream the file for Stream nodes, or empty
 * @param files by each reference that the node's chain follows
 */
public record Cue(
        String location,
        String text,
        int nodeId,
        Map<String, Double> presetValues,
        String stream,
        Map<String, FileAddress> files)
        implements Serializable {

    /** A cue, and the plan that tells what it lacks and what can be set. */
    public record Survey(Cue cue, EventPlan plan) {}

    /** Empty when the text is broken or has no such audible node. Reads files, but decodes no sound. */
    public static Optional<Survey> survey(
            EventCompiler compiler, AudioLibrary library, Path location, String text, int nodeId, Supplies supplies) {
        Map<String, FileAddress> files = new HashMap<>();
        AudioLibrary noting = new AudioLibrary(library.catalogue(), name -> {
            Optional<ResourceFile> found = library.find(name.toString());
            found.ifPresent(file -> files.put(name.toString(), FileAddress.of(file)));
            return found;
        });
        AudioGraph graph = noting.parse(location, SourceText.of(text));
        String stream = supplies.stream().map(Path::toString).orElse("");
        return graph.node(nodeId)
                .filter(node -> graph.faults().isEmpty() && EventCompiler.isAudible(node))
                .map(node -> compiler.survey(graph, node, supplies))
                .map(plan -> new Survey(
                        new Cue(
                                location.toString(),
                                text,
                                nodeId,
                                Map.copyOf(supplies.presetValues()),
                                stream,
                                Map.copyOf(files)),
                        plan));
    }

    /** Plays one sound file as a Bank of it alone would. Reads nothing. */
    public static Cue ofSample(ResourceFile file) {
        String name = file.name();
        GraphEditor editor =
                new GraphEditor(AudioLibrary.empty().parse(file.location(), NewFiles.emptyText(GraphKind.PROJECT)));
        int bank = editor.nodes().addBank(List.of(name), 0, 0).getId();
        return new Cue(
                file.location().toString(),
                editor.text().text(),
                bank,
                Map.of(),
                "",
                Map.of(name, FileAddress.of(file)));
    }

    /** The plan to play. Reads files and decodes sound. */
    public EventPlan prepare(EventCompiler compiler) {
        AudioLibrary library = new AudioLibrary(
                Catalogue.standard(),
                name -> Optional.ofNullable(files.get(name.toString())).map(FileAddress::file));
        AudioGraph graph = library.parse(Path.of(location), SourceText.of(text));
        Supplies supplies =
                new Supplies(presetValues, stream.isEmpty() ? Optional.empty() : Optional.of(Path.of(stream)));
        return compiler.prepare(graph, graph.node(nodeId).orElseThrow(), supplies);
    }
}
