package dev.bellows.diagram.scene;

import dev.bellows.diagram.Diagram.Node;
import dev.bellows.diagram.Diagram.Port;
import java.util.List;

/**
 * The size of a node and the lines of its text, wherever it lies. From the top: the kind, the title, rows of ports, the
 * details. The comment stands above the box.
 *
 * @param firstInputRow 0 when inputs share rows with outputs; otherwise they follow the outputs
 */
public record NodeFace(
        double width, List<String> title, int rows, int firstInputRow, List<String> details, List<String> comment) {
    public static final double PADDING = 9;
    public static final double ROW = 17;
    static final double BUTTON = 26;

    private static final double NARROWEST = 120;
    private static final double WIDEST = 196;
    private static final int MOST_COMMENT_LINES = 12;

    public static NodeFace of(Node node) {
        List<Port> inputs = node.ports().inputs();
        List<Port> outputs = node.ports().outputs();
        double button = node.kind().playable() ? BUTTON : 0;
        double shared = 0;
        double single = 0;
        for (int row = 0; row < Math.max(inputs.size(), outputs.size()); row++) {
            shared = Math.max(shared, labelWidth(inputs, row) + labelWidth(outputs, row) + PADDING);
            single = Math.max(single, Math.max(labelWidth(inputs, row), labelWidth(outputs, row)));
        }
        double inner = WIDEST - 2 * PADDING;
        boolean stacked = shared > inner;
        List<String> title = TextStyle.TITLE.wrap(node.title(), inner - button);
        List<String> details = TextStyle.SMALL.wrap(String.join("\n", node.details()), inner);
        double needed = Math.max(stacked ? single : shared, widest(details, TextStyle.SMALL));
        needed = Math.max(needed, widest(title, TextStyle.TITLE) + button);
        needed = Math.max(needed, TextStyle.SMALL.width(node.kind().title()) + button);
        double width = Math.ceil(Math.max(NARROWEST, needed + 2 * PADDING));
        int firstInputRow = stacked ? outputs.size() : 0;
        int rows = Math.max(firstInputRow + inputs.size(), outputs.size());
        return new NodeFace(width, title, rows, firstInputRow, details, commentLines(node.comment()));
    }

    private static List<String> commentLines(String comment) {
        List<String> lines = TextStyle.SMALL.wrap(comment.strip(), WIDEST);
        if (lines.size() > MOST_COMMENT_LINES) {
            lines.subList(MOST_COMMENT_LINES - 1, lines.size()).clear();
            lines.add("…");
        }
        return lines;
    }

    private static double labelWidth(List<Port> ports, int row) {
        return row < ports.size() ? TextStyle.LABEL.width(ports.get(row).label()) : 0;
    }

    private static double widest(List<String> lines, TextStyle style) {
        return lines.stream().mapToDouble(style::width).max().orElse(0);
    }

    public double headerHeight() {
        return Math.max(BUTTON + 2, 6 + TextStyle.SMALL.lineHeight() + title.size() * TextStyle.TITLE.lineHeight());
    }

    /** How far below the top the middle of a row of ports lies. */
    public double rowMiddle(int row) {
        return headerHeight() + 3 + (row + 0.5) * ROW;
    }

    public double detailsTop() {
        return headerHeight() + 3 + rows * ROW;
    }

    public double height() {
        return detailsTop() + details.size() * TextStyle.SMALL.lineHeight() + 4;
    }

    public double commentHeight() {
        return comment.isEmpty() ? 0 : comment.size() * TextStyle.SMALL.lineHeight() + 4;
    }

    public double commentWidth() {
        return widest(comment, TextStyle.SMALL);
    }
}
