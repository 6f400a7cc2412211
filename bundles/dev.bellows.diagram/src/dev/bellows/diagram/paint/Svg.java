package dev.bellows.diagram.paint;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.Curve;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.TextStyle;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Draws a scene as an SVG document, in which every label stays text. */
public final class Svg implements Pen {
    private static final double MARGIN = 24;

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Scene scene, Theme theme) {
        Svg svg = new Svg();
        Box page = scene.wires().stream()
                .map(wire -> wire.bounds())
                .reduce(scene.bounds(), Box::union)
                .grown(MARGIN);
        svg.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
        svg.attribute("width", page.width()).attribute("height", page.height());
        svg.attribute("viewBox", pair(page.corner()) + " " + pair(new Point(page.width(), page.height())));
        svg.attribute("font-family", "Segoe UI, DejaVu Sans, sans-serif").out.append(">\n");
        svg.fill(page, 0, theme.ground());
        new ScenePainter(svg, theme, 1).paint(scene, page, Set.of());
        return svg.out.append("</svg>\n").toString();
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        rectangle(box, radius).paint("fill", colour).close();
    }

    @Override
    public void outline(Box box, double radius, Stroke stroke) {
        rectangle(box, radius).stroke(stroke).close();
    }

    @Override
    public void polygon(Colour colour, Point... corners) {
        through("polygon", corners).paint("fill", colour).close();
    }

    @Override
    public void polyline(Stroke stroke, Point... points) {
        through("polyline", points).stroke(stroke).close();
    }

    /** A long name is drawn in several lines; as a title it stays in one piece. */
    @Override
    public void named(String name, Runnable drawing) {
        out.append("<g><title>");
        name.codePoints().forEach(this::character);
        out.append("</title>\n");
        drawing.run();
        out.append("</g>\n");
    }

    private Svg through(String element, Point[] points) {
        out.append('<').append(element);
        return attribute("points", Arrays.stream(points).map(Svg::pair).collect(Collectors.joining(" ")));
    }

    @Override
    public void curve(Curve curve, Stroke stroke) {
        out.append("<path");
        String bend = pair(curve.first()) + " " + pair(curve.second());
        attribute("d", "M" + pair(curve.from()) + "C" + bend + " " + pair(curve.to()));
        stroke(stroke).close();
    }

    @Override
    public void text(String text, Point at, Align align, TextStyle style, Colour colour) {
        out.append("<text");
        attribute("x", at.x()).attribute("y", at.y() + style.size() * 0.36).attribute("font-size", style.size());
        if (style.isBold()) {
            attribute("font-weight", "bold");
        }
        if (align != Align.LEFT) {
            attribute("text-anchor", align == Align.CENTRE ? "middle" : "end");
        }
        paint("fill", colour).out.append('>');
        text.codePoints().forEach(this::character);
        out.append("</text>\n");
    }

    private void character(int code) {
        switch (code) {
            case '&' -> out.append("&amp;");
            case '<' -> out.append("&lt;");
            case '>' -> out.append("&gt;");
            default -> {
                boolean allowed = code >= ' ' && code < 0xD800 || code >= 0xE000 && code < 0xFFFE || code > 0xFFFF;
                out.appendCodePoint(allowed ? code : 0xFFFD);
            }
        }
    }

    private Svg rectangle(Box box, double radius) {
        out.append("<rect");
        attribute("x", box.x()).attribute("y", box.y());
        attribute("width", box.width()).attribute("height", box.height());
        return radius > 0 ? attribute("rx", radius) : this;
    }

    private Svg stroke(Stroke stroke) {
        attribute("fill", "none").paint("stroke", stroke.colour()).attribute("stroke-width", stroke.width());
        return stroke.dashed() ? attribute("stroke-dasharray", "5 3") : this;
    }

    private Svg paint(String name, Colour colour) {
        attribute(name, String.format(Locale.ROOT, "#%06x", colour.rgb()));
        return colour.opacity() < 1 ? attribute(name + "-opacity", colour.opacity()) : this;
    }

    private Svg attribute(String name, double value) {
        return attribute(name, number(value));
    }

    private Svg attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    private void close() {
        out.append("/>\n");
    }

    private static String pair(Point point) {
        return number(point.x()) + " " + number(point.y());
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
