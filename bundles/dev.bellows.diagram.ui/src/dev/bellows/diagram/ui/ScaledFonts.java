package dev.bellows.diagram.ui;

import dev.bellows.diagram.scene.TextStyle;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The system's face at the sizes that zooming needs. The fonts live as long as the control. */
final class ScaledFonts {
    private record Key(int quarterPoints, boolean bold) {}

    private final Display display;
    private final String face;
    private final double pointsPerPixel;
    private final Map<Key, Font> fonts = new HashMap<>();

    ScaledFonts(Control owner) {
        display = owner.getDisplay();
        face = display.getSystemFont().getFontData()[0].getName();
        pointsPerPixel = "cocoa".equals(SWT.getPlatform()) ? 1 : 72.0 / 96;
        owner.addDisposeListener(_ -> fonts.values().forEach(Font::dispose));
    }

    Font of(TextStyle style, double zoom) {
        // Small letters are each rounded to whole pixels, which would push a label out of its node.
        double pixels = style.size() * zoom * (zoom < 0.8 ? 0.92 : 1);
        int quarterPoints = (int) Math.max(4, pixels * pointsPerPixel * 4);
        return fonts.computeIfAbsent(new Key(quarterPoints, style.isBold()), this::create);
    }

    /** Only the textual form of a font takes a fraction of a point. */
    private Font create(Key key) {
        int style = key.bold() ? SWT.BOLD : SWT.NORMAL;
        return new Font(display, new FontData("1|" + face + "|" + key.quarterPoints() / 4f + "|" + style + "|"));
    }
}
