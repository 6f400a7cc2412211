package dev.bellows.ui.manual;

import dev.bellows.core.io.FileFailure;
import dev.bellows.ui.manual.Page.Look;
import dev.bellows.ui.manual.Page.Stretch;
import dev.bellows.ui.shell.ReadOnlyEditor;
import dev.bellows.ui.shell.UiThread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** A page of the manual, with links to follow. It needs no web browser, which a Linux desktop may lack. */
public final class PageViewer extends ReadOnlyEditor {
    private static final String ID = "dev.bellows.ui.manual";

    private @Nullable StyledText control;

    /** Opens a page at the heading with this anchor, or else at its start. */
    static void open(IWorkbenchPage window, Path file, String anchor) {
        try {
            Page page = Page.read(file);
            open(window, page, page.offsetOf(anchor), 0);
        } catch (IOException e) {
            StatusManager.getManager()
                    .handle(Status.error("Cannot read " + file + ": " + FileFailure.describe(e)), StatusManager.SHOW);
        }
    }

    /** Opens a page with a part of it selected. */
    static void open(IWorkbenchPage window, Page page, int offset, int length) {
        try {
            if (window.openEditor(new PageInput(page), ID) instanceof PageViewer viewer) {
                StyledText text = viewer.text();
                text.setSelectionRange(offset, length);
                // Its lines are wrapped only once it has its size.
                UiThread.later(
                        text, () -> text.setTopPixel(text.getTopPixel() + text.getLocationAtOffset(offset).y - 60));
            }
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    private StyledText text() {
        return Objects.requireNonNull(control);
    }

    private Page page() {
        return ((PageInput) getEditorInput()).page();
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        control = text;
        text.setMargins(24, 12, 24, 12);
        text.setLineSpacing(3);
        text.setText(page().text());
        for (int line = 0; line < text.getLineCount(); line++) {
            String words = text.getLine(line);
            text.setLineWrapIndent(line, 1, words.startsWith(" ") ? 24 : words.startsWith("\u2022") ? 12 : 0);
        }
        text.setStyleRanges(page().stretches().stream().map(this::styleOf).toArray(StyleRange[]::new));
        text.addListener(SWT.MouseUp, click -> {
            if (click.button == 1 && text.getSelectionCount() == 0) {
                follow(text.getOffsetAtPoint(new Point(click.x, click.y)));
            }
        });
        text.addListener(SWT.KeyDown, key -> {
            if (key.character == SWT.CR) {
                follow(text.getCaretOffset());
            }
        });
    }

    private StyleRange styleOf(Stretch stretch) {
        StyleRange style = new StyleRange(stretch.start(), stretch.end() - stretch.start(), null, null);
        switch (stretch.look()) {
            case TITLE, HEADING -> style.font = JFaceResources.getHeaderFont();
            case CODE -> style.font = JFaceResources.getTextFont();
            case STRONG -> style.fontStyle = SWT.BOLD;
            case LINK -> {
                style.underline = true;
                style.underlineStyle = SWT.UNDERLINE_LINK;
                style.foreground = JFaceColors.getHyperlinkText(text().getDisplay());
            }
            default -> style.fontStyle = SWT.NORMAL;
        }
        return style;
    }

    private void follow(int offset) {
        page().stretches().stream()
                .filter(stretch -> stretch.look() == Look.LINK && stretch.start() <= offset && offset < stretch.end())
                .findFirst()
                .ifPresent(link -> follow(link.target()));
    }

    private void follow(String target) {
        String[] parts = (target + "#").split("#", -1);
        if (target.matches("https?:.*")) {
            Program.launch(target);
        } else {
            Path file = parts[0].isEmpty() ? page().file() : page().file().resolveSibling(parts[0]);
            open(getSite().getPage(), file.normalize(), parts[1]);
        }
    }

    @Override
    public void setFocus() {
        text().setFocus();
    }
}
