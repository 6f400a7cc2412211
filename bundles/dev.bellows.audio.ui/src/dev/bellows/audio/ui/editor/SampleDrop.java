package dev.bellows.audio.ui.editor;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.Hit;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.project.Project;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.UiThread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;

/**
 * Sound files dropped on the canvas become a Bank, or join the Bank that they land on. A file from outside the mod is
 * first copied into a {@code Samples} folder beside the graph, since the game can only play what a mod holds.
 */
public record SampleDrop(AudioEditor editor) {
    void listen() {
        DropTarget target = new DropTarget(editor.canvas(), DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            @NonNullByDefault({})
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            @NonNullByDefault({})
            public void dragOperationChanged(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            @NonNullByDefault({})
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    var at = editor.canvas().toControl(event.x, event.y);
                    take(Arrays.stream(names).map(Path::of).toList(), new Point(at.x, at.y));
                }
            }
        });
    }

    /** Takes files that were dropped at a pixel of the canvas. */
    public void take(List<Path> files, Point pixel) {
        Optional<ModFile> graph = editor.file();
        if (graph.isEmpty()
                || editor.model()
                        .map(model -> model.kind() != GraphKind.PROJECT)
                        .orElse(true)) {
            editor.explain("only an audio project (.acp) holds samples");
            return;
        }
        if (!files.stream()
                .allMatch(file -> file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(wav|snd)"))) {
            editor.explain("only .wav and .snd files can be dropped here");
            return;
        }
        Optional<String> under = editor.canvas().hit(pixel) instanceof Hit.OnNode on
                ? Optional.of(on.node().id())
                : Optional.empty();
        Point saved = GraphDiagram.saved(editor.canvas().viewport().toCanvas(pixel));
        ICoreRunnable work = monitor -> {
            SubMonitor progress = SubMonitor.convert(monitor, files.size());
            List<String> references = new ArrayList<>();
            try {
                for (Path file : files.stream().sorted().toList()) {
                    progress.split(1);
                    references.add(FileChoice.referenceTo(graph.get(), withinMod(graph.get(), file.toRealPath())));
                }
                UiThread.later(editor.canvas(), () -> addBank(references, under, saved));
            } catch (IOException e) {
                UiThread.later(
                        editor.canvas(), () -> editor.explain("cannot add the files: " + FileFailure.describe(e)));
            } catch (EditRefusedException e) {
                UiThread.later(editor.canvas(), () -> editor.explain(e.getMessage()));
            }
        };
        Job.create("Adding samples", work).schedule();
    }

    private static Path withinMod(ModFile graph, Path file) throws IOException {
        Project project = graph.project();
        boolean reachable = project.modOf(graph.location()).map(project::visibleFrom).orElse(List.of()).stream()
                .anyMatch(mod -> project.modOf(file).equals(Optional.of(mod)));
        if (reachable) {
            return file;
        }
        Path copy = Files.createDirectories(graph.location().resolveSibling("Samples"))
                .resolve(file.getFileName());
        if (!Files.exists(copy)) {
            Files.copy(file, copy);
        } else if (Files.mismatch(file, copy) >= 0) {
            throw new IOException("the mod already has a different " + copy.getFileName() + "; rename one of them");
        }
        return copy;
    }

    private void addBank(List<String> references, Optional<String> under, Point saved) {
        editor.getSite().getPage().activate(editor);
        editor.add((edits, diagram) -> {
            Optional<Node> bank = under.flatMap(diagram::node).filter(node -> Classes.BANK.equals(node.getClassName()));
            bank.ifPresent(node -> edits.lists().addSamples(node, references));
            return List.of(bank.orElseGet(() -> edits.nodes().addBank(references, saved.x(), saved.y())));
        });
    }
}
