package dev.bellows.diagram.scene;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram.Group;
import java.util.List;

/** The frame of a group, which fits around its members and has the title along its top. */
public record GroupShape(Group group, List<String> title, Box box) {
    public static final double MARGIN = 12;

    static GroupShape around(Group group, Box members) {
        Box frame = members.grown(MARGIN);
        List<String> title = TextStyle.HEADING.wrap(group.title(), frame.width() - 2 * MARGIN);
        double band = bandHeight(title.size());
        return new GroupShape(group, title, new Box(frame.x(), frame.y() - band, frame.width(), frame.height() + band));
    }

    private static double bandHeight(int lines) {
        return Math.max(1, lines) * TextStyle.HEADING.lineHeight() + 4;
    }

    /** The strip that holds the title, by which the group is picked up. */
    public Box band() {
        return new Box(box.x(), box.y(), box.width(), bandHeight(title.size()) + 4);
    }
}
