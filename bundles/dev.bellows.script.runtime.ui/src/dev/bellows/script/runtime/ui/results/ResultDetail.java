package dev.bellows.script.runtime.ui.results;

import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.testing.TestResult;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** Why a test failed, with its trace as links, and what it printed. */
final class ResultDetail {
    private static final int MOST_FRAMES = 50;
    private static final int WRAP_INDENT = 40;

    private final StyledText text;
    private Optional<TestResult> current = Optional.empty();

    ResultDetail(Composite parent, Consumer<Location> open) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(8, 4, 8, 4);
        text.setWrapIndent(WRAP_INDENT);
        text.setAlwaysShowScrollBars(false);
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange range = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
            if (range != null && range.data instanceof Location place && text.getSelectionCount() == 0) {
                open.accept(place);
            }
        });
    }

    void show(Optional<TestResult> shown) {
        if (shown.equals(current)) {
            return;
        }
        current = shown;
        text.setText("");
        shown.ifPresent(result -> {
            if (result.isFailure()) {
                StyleRange heading = new StyleRange();
                heading.fontStyle = SWT.BOLD;
                append(result.message() + "\n", heading);
            }
            result.trace().stream().limit(MOST_FRAMES).forEach(this::appendFrame);
            if (!result.output().isEmpty()) {
                text.append((result.isFailure() ? "\n" : "") + String.join("\n", result.output()));
            }
        });
    }

    private void appendFrame(Location place) {
        text.append("  at " + place.function() + "  ");
        if (place.file() instanceof Path file) {
            StyleRange link = new StyleRange();
            link.underline = true;
            link.underlineStyle = SWT.UNDERLINE_LINK;
            link.foreground = JFaceColors.getHyperlinkText(text.getDisplay());
            link.data = place;
            append(file.getFileName() + ":" + place.line(), link);
        }
        text.append("\n");
    }

    private void append(String part, StyleRange style) {
        style.start = text.getCharCount();
        text.append(part);
        style.length = text.getCharCount() - style.start;
        text.setStyleRange(style);
    }
}
