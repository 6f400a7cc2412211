package dev.bellows.script.ui.editor;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.ide.info.Documentation;
import dev.bellows.script.view.Colour;
import dev.bellows.script.view.ColouredRange;
import dev.bellows.script.view.ScriptView;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The pop-up of hovers and proposals. It needs no browser, which not every desktop has. */
@NonNullByDefault({})
final class DocumentationControl extends AbstractInformationControl implements IInformationControlExtension2 {
    static final IInformationControlCreator CREATOR = parent -> new DocumentationControl(parent, false);

    private static final Point LARGEST = new Point(640, 360);
    private static final int MARGIN = 6;

    private StyledText text;

    private DocumentationControl(Shell parent, boolean resizable) {
        super(parent, resizable);
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setCaret(null);
        text.setForeground(parent.getForeground());
        text.setBackground(parent.getBackground());
    }

    @Override
    public void setInput(Object input) {
        text.setText("");
        if (input instanceof Documentation documentation) {
            code(documentation.declaration());
            for (Documentation.Paragraph paragraph : documentation.paragraphs()) {
                text.append("\n\n");
                if (paragraph.isCode()) {
                    code(paragraph.text());
                } else {
                    text.append(paragraph.text());
                }
            }
            text.append(documentation.notes().isEmpty() ? "" : "\n");
            for (Documentation.Note note : documentation.notes()) {
                append("\n" + note.subject(), style -> style.fontStyle = SWT.BOLD);
                text.append("  " + note.text());
            }
            if (!documentation.origin().isEmpty()) {
                append("\n\n" + documentation.origin(), style -> style.fontStyle = SWT.ITALIC);
            }
        }
    }

    private void code(String code) {
        int copied = 0;
        for (ColouredRange range :
                ScriptView.of(code, Dialect.REFORGER, Set.of()).colours()) {
            append(code.substring(copied, range.offset()), style -> style.font = JFaceResources.getTextFont());
            copied = range.offset() + range.length();
            append(code.substring(range.offset(), copied), style -> {
                style.font = JFaceResources.getTextFont();
                // A declaration with its class before its name is no script, so its names are left alone.
                boolean sure = Set.of(
                                Colour.KEYWORD, Colour.PRIMITIVE_TYPE, Colour.STRING, Colour.NUMBER, Colour.COMMENT)
                        .contains(range.colour());
                style.foreground = sure ? ScriptColouring.inkOf(range.colour()).colour() : null;
            });
        }
        append(code.substring(copied), style -> style.font = JFaceResources.getTextFont());
    }

    private void append(String more, Consumer<StyleRange> styling) {
        StyleRange style = new StyleRange(text.getCharCount(), more.length(), null, null);
        styling.accept(style);
        text.append(more);
        text.setStyleRange(style);
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        Point size = text.computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        if (size.x > LARGEST.x) {
            size = text.computeSize(LARGEST.x, SWT.DEFAULT, true);
        }
        return new Point(size.x + 2 * MARGIN, Math.min(size.y + MARGIN, LARGEST.y));
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> new DocumentationControl(parent, true);
    }
}
