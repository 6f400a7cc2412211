package dev.bellows.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The type styles of a diagram. Widths are estimated from a wide sans-serif face rather than measured, so that a
 * diagram has the same geometry on every screen and in SVG, and labels fit in any common font.
 */
public enum TextStyle {
    TITLE(12, true),
    LABEL(11, false),
    SMALL(10, false),
    HEADING(15, true);

    private static final String THIN = " .,:;'|ijlIJ";
    private static final String NARROW = "!()[]/\\-ftr";
    private static final String WIDE = "mwMW@%&#=+<>^~";

    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final int size;
    private final boolean bold;

    TextStyle(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    /** The height of the type, in canvas units. */
    public int size() {
        return size;
    }

    public boolean isBold() {
        return bold;
    }

    public double lineHeight() {
        return size + 3;
    }

    public double width(String text) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            ems += ems(text.charAt(i));
        }
        return scaled(ems);
    }

    private double scaled(double ems) {
        return ems * size * (bold ? 1.13 : 1);
    }

    private static double ems(char character) {
        if (THIN.indexOf(character) >= 0) {
            return 0.31;
        }
        if (NARROW.indexOf(character) >= 0) {
            return 0.40;
        }
        if (WIDE.indexOf(character) >= 0 || character >= 0x2000) {
            return 1.0;
        }
        if (character == '_') {
            return 0.5;
        }
        return Character.isUpperCase(character) ? 0.72 : 0.62;
    }

    /** Breaks a text into lines no wider than {@code limit}: between words or parts of a name where it can. */
    public List<String> wrap(String text, double limit) {
        List<String> lines = new ArrayList<>();
        text.lines()
                .map(line -> CONTROL.matcher(line).replaceAll(" ").strip())
                .forEach(line -> wrapLine(line, limit, lines));
        return lines;
    }

    private void wrapLine(String line, double limit, List<String> lines) {
        int start = 0;
        int lastBreak = 0;
        double used = 0;
        for (int i = 0; i < line.length(); i++) {
            if (i > start && breaksBefore(line, i)) {
                lastBreak = i;
            }
            used += scaled(ems(line.charAt(i)));
            if (used > limit && i > start && !Character.isLowSurrogate(line.charAt(i))) {
                int end = lastBreak > start ? lastBreak : i;
                lines.add(line.substring(start, end).strip());
                start = end;
                used = 0;
                i = end - 1;
            }
        }
        lines.add(line.substring(start));
    }

    private static boolean breaksBefore(String line, int at) {
        char before = line.charAt(at - 1);
        return " _/-".indexOf(before) >= 0 || Character.isLowerCase(before) && Character.isUpperCase(line.charAt(at));
    }
}
