package dev.bellows.ui.shell;

import dev.bellows.ui.text.Ink;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A grid of controls that scrolls up and down, and whose paragraphs wrap to its width. */
public final class ScrolledForm {
    private static final int NARROWEST = 220;

    private final ScrolledComposite scroller;
    private final Composite body;
    private final int columns;

    public ScrolledForm(Composite parent, int columns) {
        this.columns = columns;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(columns)
                .margins(8, 6)
                .spacing(6, 4)
                .applyTo(body);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, _ -> reflow());
    }

    /** Gives it the wider margins of a page in the editor area. */
    public ScrolledForm asPage() {
        GridLayoutFactory.swtDefaults()
                .numColumns(columns)
                .margins(24, 18)
                .spacing(8, 10)
                .applyTo(body);
        return this;
    }

    public Control control() {
        return scroller;
    }

    /** The parent of the rows. */
    public Composite body() {
        return body;
    }

    /** Throws all rows away and has new ones added. */
    public void rebuild(Runnable fill) {
        body.setRedraw(false);
        for (Control child : body.getChildren()) {
            child.dispose();
        }
        fill.run();
        reflow();
        body.setRedraw(true);
    }

    /** Lays the rows out again after their text has changed. */
    public void reflow() {
        int width = Math.max(NARROWEST, scroller.getClientArea().width);
        scroller.setMinSize(NARROWEST, body.computeSize(width, SWT.DEFAULT).y);
        body.layout(true, true);
    }

    public Label heading(String text) {
        Label label = paragraph(text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return label;
    }

    public Label warning(String text) {
        Label label = paragraph(text);
        tint(label, Ink.DIRECTIVE.colour());
        return label;
    }

    /** Text across all columns. */
    public Label paragraph(String text) {
        Label label = new Label(body, SWT.WRAP);
        label.setText(Texts.literal(text));
        wide(label, SWT.DEFAULT);
        return label;
    }

    /** Lays a control across all columns, at a height or {@code SWT.DEFAULT}. */
    public void wide(Control control, int height) {
        GridDataFactory.fillDefaults()
                .span(columns, 1)
                .grab(true, false)
                .hint(50, height)
                .applyTo(control);
    }

    /** Colours a label so that the theme's style sheet does not colour it back. */
    public static void tint(Label label, Color colour) {
        label.setData(
                "style", "color: rgb(" + colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ")");
        label.setForeground(colour);
    }
}
