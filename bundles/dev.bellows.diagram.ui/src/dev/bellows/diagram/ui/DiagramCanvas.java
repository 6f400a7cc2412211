package dev.bellows.diagram.ui;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram.Level;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.ScenePainter;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.Hit;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.TextStyle;
import dev.bellows.diagram.scene.Viewport;
import dev.bellows.ui.shell.Appearance;
import dev.bellows.ui.shell.Picker;
import dev.bellows.ui.shell.Picker.Choice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Shows a scene, and keeps what belongs to the view rather than to the file: the viewport and the selection. */
public final class DiagramCanvas extends Canvas {
    private static final double WIRE_REACH_PIXELS = 5;
    private static final double ROOM_AROUND_ADDED = 16;

    /** The keys that leave the canvas; it uses all others itself. */
    private static final int LEAVING =
            SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS | SWT.TRAVERSE_PAGE_NEXT | SWT.TRAVERSE_PAGE_PREVIOUS;

    /** Who decides the viewport when the window changes its size. */
    private enum Framing {
        OPENING,
        WHOLE,
        USER
    }

    private final DiagramHost host;
    private final ScaledFonts fonts = new ScaledFonts(this);
    private final Backdrop backdrop = new Backdrop();
    private final MouseInput mouse = new MouseInput(this);
    private final List<Consumer<Selection>> selectionListeners = new ArrayList<>();
    private Scene scene = Scene.EMPTY;
    private Selection selection = Selection.NONE;
    private Activity activity = Activity.IDLE;
    private Viewport viewport = new Viewport(Point.ZERO, 1);
    private Framing framing = Framing.OPENING;
    private boolean fitNext;
    private String emptyText = "";
    private String explanation = "";
    private Point explanationAt = Point.ZERO;

    public DiagramCanvas(Composite parent, DiagramHost host) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.host = host;
        mouse.listen();
        addListener(SWT.KeyDown, new ArrowKeys(this)::press);
        addListener(SWT.KeyDown, this::escape);
        addListener(SWT.Traverse, event -> event.doit = (event.detail & LEAVING) != 0);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, _ -> keepFitting());
        addListener(SWT.Dispose, _ -> backdrop.dispose());
        Appearance.onChange(this, this::redraw);
    }

    public Scene scene() {
        return scene;
    }

    /** Shows another scene, keeping the viewport and what is left of the selection. */
    public void show(Scene next) {
        boolean first = scene == Scene.EMPTY || fitNext;
        scene = next;
        fitNext = false;
        if (first) {
            keepFitting();
        }
        select(selection.within(next));
        redraw();
    }

    /** Frames the next scene like the first, unless the user has moved the viewport. */
    public void frameNextScene() {
        fitNext = true;
    }

    /** The words shown while the scene has no node. */
    public void setEmptyText(String text) {
        emptyText = text;
        redraw();
    }

    public Activity activity() {
        return activity;
    }

    public void show(Activity next) {
        if (!next.equals(activity)) {
            activity = next;
            redraw();
        }
    }

    public Selection selection() {
        return selection;
    }

    public void select(Selection next) {
        if (!next.equals(selection) || !next.leadNode().equals(selection.leadNode())) {
            selection = next;
            selectionListeners.forEach(listener -> listener.accept(next));
            redraw();
        }
    }

    public void onSelection(Consumer<Selection> listener) {
        selectionListeners.add(listener);
    }

    public Viewport viewport() {
        return viewport;
    }

    public void setViewport(Viewport next) {
        framing = Framing.USER;
        viewport = next;
        redraw();
    }

    /** Brings the whole scene into view. */
    public void fit() {
        framing = Framing.WHOLE;
        keepFitting();
    }

    private void keepFitting() {
        viewport = switch (framing) {
            case OPENING -> Viewport.opening(scene, getSize().x, getSize().y);
            case WHOLE -> Viewport.fitting(scene.bounds(), getSize().x, getSize().y);
            case USER -> viewport;
        };
        redraw();
    }

    /** Scrolls, and zooms in when labels are too small to read, so that a box is in view. */
    public void reveal(Box box) {
        if (viewport.zoom() < 0.5) {
            setViewport(Viewport.fitting(box, getSize().x, getSize().y));
        } else if (!visible().contains(box)) {
            centreOn(box.centre());
        }
    }

    /** Selects nodes that were just added, and scrolls as little as it takes to show the first. */
    public void selectAdded(List<String> ids) {
        select(Selection.ofNodes(ids));
        ids.stream().findFirst().flatMap(scene::node).ifPresent(node -> {
            Box wanted = node.extent().grown(ROOM_AROUND_ADDED);
            Box window = visible();
            Point step = new Point(
                    Math.min(wanted.x() - window.x(), Math.max(0, wanted.right() - window.right())),
                    Math.min(wanted.y() - window.y(), Math.max(0, wanted.bottom() - window.bottom())));
            centreOn(window.centre().plus(step));
        });
    }

    /** Where something new goes: under the pointer, or else in the middle of the window. */
    public Point pointerOrMiddle() {
        return mouse.pointer().orElse(new Point(getSize().x / 2.0, getSize().y / 2.0));
    }

    /** Shows why something was refused, near a pixel, until the next click or key; an empty text clears it. */
    public void explain(String text, Point pixel) {
        explanation = text;
        explanationAt = pixel.plus(new Point(14, 18));
        redraw();
    }

    public String explanation() {
        return explanation;
    }

    DiagramHost host() {
        return host;
    }

    Box visible() {
        return viewport.visible(getSize().x, getSize().y);
    }

    Optional<Minimap> minimap() {
        return Minimap.of(scene, viewport, getSize().x, getSize().y);
    }

    public Hit hit(Point pixel) {
        return scene.hit(viewport.toCanvas(pixel), WIRE_REACH_PIXELS / viewport.zoom());
    }

    void centreOn(Point point) {
        setViewport(viewport.centredOn(point, getSize().x, getSize().y));
    }

    Point pixelBeside(NodeShape node) {
        return viewport.toPixel(new Point(node.box().right() + 10, node.box().y()));
    }

    void moveSelection(Point step) {
        Map<String, Point> corners = new LinkedHashMap<>();
        for (String id : selection.nodesWithMembers(scene)) {
            corners.put(id, scene.node(id).orElseThrow().box().corner().plus(step));
        }
        if (!corners.isEmpty()) {
            host.move(corners);
        }
    }

    /** Opens a searchable list at a pixel. */
    public void offer(String prompt, Point pixel, List<Choice> choices) {
        Picker.open(this, new org.eclipse.swt.graphics.Point((int) pixel.x(), (int) pixel.y()), prompt, choices);
    }

    void offerPalette(Point pixel) {
        offer("Add a node", pixel, host.palette(viewport.toCanvas(pixel), Optional.empty()));
    }

    private void escape(Event key) {
        explain("", Point.ZERO);
        if (key.keyCode == SWT.ESC) {
            if (mouse.gesture() == Gesture.NONE) {
                select(Selection.NONE);
            }
            mouse.cancel();
        }
    }

    private void paint(GC gc) {
        Box window = new Box(0, 0, getSize().x, getSize().y);
        if (window.width() <= 0 || window.height() <= 0) {
            return;
        }
        Theme theme = Appearance.isDark() ? Theme.DARK : Theme.LIGHT;
        Gesture gesture = mouse.gesture();
        backdrop.paint(
                gc, new Backdrop.Content(scene, viewport, theme, gesture.carried(), getSize().x, getSize().y), fonts);
        ScenePainter painter = new ScenePainter(new SwtPen(gc, viewport, fonts), theme, viewport.zoom());
        Overlay overlay = new Overlay(painter, scene, visible());
        if (gesture.carried().isEmpty()) {
            overlay.activity(activity);
        }
        overlay.selection(selection, gesture.carried());
        gesture.paint(overlay);
        minimap().ifPresent(map -> backdrop.bringToFront(gc, map.area()));
        Pen pixels = new SwtPen(gc, new Viewport(Point.ZERO, 1), fonts);
        if (scene.nodes().isEmpty()) {
            Point at = window.centre();
            for (String line : TextStyle.TITLE.wrap(emptyText, window.width() - 40)) {
                pixels.text(line, at, Pen.Align.CENTRE, TextStyle.TITLE, theme.faintText());
                at = at.plus(new Point(0, TextStyle.HEADING.lineHeight()));
            }
        }
        if (!explanation.isEmpty()) {
            Overlay.note(pixels, explanation, explanationAt, window, Theme.LIGHT.of(Level.ERROR));
        }
    }
}
