package dev.bellows.ui.tests.audio;

import dev.bellows.audio.engine.analysis.Loudness;
import dev.bellows.audio.engine.analysis.Spectrum;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.audio.ui.preview.Speakers;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.ui.DiagramCanvas;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** An audio editor as a user handles it: by the titles of nodes and the labels of ports. */
record Canvas(AudioEditor editor) {
    static Canvas of(IEditorPart part) throws Exception {
        AudioEditor editor = (AudioEditor) part;
        Workbench.waitFor(
                "the diagram",
                () -> editor.shown().isPresent() && editor.canvas().getSize().x > 100);
        Workbench.settle();
        editor.canvas().fit();
        return new Canvas(editor);
    }

    DiagramCanvas control() {
        return editor.canvas();
    }

    IDocument document() {
        ITextEditor source = (ITextEditor) editor.findEditors(editor.getEditorInput())[0];
        return source.getDocumentProvider().getDocument(source.getEditorInput());
    }

    List<NodeShape> nodes() {
        return control().scene().nodes();
    }

    /** The node with this title, or else the first of this kind. */
    NodeShape node(String name) {
        return nodes().stream()
                .filter(node -> node.node().title().equals(name))
                .findFirst()
                .or(() -> nodes().stream()
                        .filter(node -> node.node().kind().title().equals(name))
                        .findFirst())
                .orElseThrow(() -> new AssertionError("no node " + name));
    }

    Point port(String node, boolean output, String label) {
        NodeShape shape = node(node);
        int index =
                shape.ports(output).stream().map(port -> port.label()).toList().indexOf(label);
        if (index < 0) {
            throw new AssertionError(node + " has no port " + label + " among " + shape.ports(output));
        }
        return shape.anchor(output, index);
    }

    Point header(String node) {
        return node(node).box().corner().plus(new Point(30, 12));
    }

    void click(Point point) {
        drag(point, point);
    }

    void drag(Point from, Point to) {
        Point start = control().viewport().toPixel(from);
        Point end = control().viewport().toPixel(to);
        Hand.drag(control(), start.x(), start.y(), end.x(), end.y());
    }

    void press(int modifiers, int key) throws Exception {
        Hand.press(control(), modifiers, key);
    }

    /** Selects a node and types a value into its row of the Properties view. */
    void set(String node, String path, String value) throws Exception {
        click(header(node));
        Workbench.waitFor("the Properties view to follow", () -> true);
        Workbench.waitFor("the row " + path, () -> row(path).isPresent());
        Hand.enter(row(path).orElseThrow(), value);
    }

    Optional<Text> row(String path) {
        return Hand.find(control().getShell(), Text.class).stream()
                .filter(box -> box.isVisible() && path.equals(box.getData("path")))
                .findFirst();
    }

    /** The peak of what went to the sound device in the last 85 ms, in dBFS. */
    static double level() {
        return Loudness.peak(Speakers.current().player().tap().latest(4096));
    }

    /** Whether the device is getting a tone of this pitch, and next to nothing a fifth above or below. */
    static boolean hears(double hertz) {
        Spectrum spectrum = new Spectrum(Speakers.current().player().tap().latest(4096)[0], 48_000);
        double tone = spectrum.decibels(hertz - 15, hertz + 15);
        return tone > -40
                && spectrum.decibels(20, hertz / 1.5) < tone - 25
                && spectrum.decibels(hertz * 1.5, 20_000) < tone - 25;
    }
}
