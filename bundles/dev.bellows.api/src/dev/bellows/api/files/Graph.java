package dev.bellows.api.files;

import dev.bellows.api.text.Span;
import java.util.List;
import java.util.Objects;

/** Boxes and arrows, which Bellows lays out and draws. */
public interface Graph {
    /**
     * One box.
     *
     * @param id unique in the graph
     * @param kind a word or two shown with the title, such as "Room"
     * @param colour as 0xRRGGBB
     * @param details a few short lines
     * @param place what it stands for in the file; findings there are shown on the box
     */
    record Box(String id, String title, String kind, int colour, List<String> details, Span place) {
        /** Refuses null, and copies the details. */
        public Box {
            Objects.requireNonNull(id);
            Objects.requireNonNull(title);
            Objects.requireNonNull(kind);
            Objects.requireNonNull(place);
            details = List.copyOf(details);
        }
    }

    /**
     * An arrow between two boxes, given by their ids. Two that lead there and back are drawn as one line with a label at
     * each end. Without a box at its end, only its label is drawn.
     */
    record Arrow(String from, String to, String label) {
        /** Refuses null. */
        public Arrow {
            Objects.requireNonNull(from);
            Objects.requireNonNull(to);
            Objects.requireNonNull(label);
        }
    }

    /** The boxes. The layout starts from the first. */
    List<Box> boxes();

    /** The arrows, in the order in which they leave their boxes. */
    List<Arrow> arrows();

    /** A graph of these parts. */
    static Graph of(List<Box> boxes, List<Arrow> arrows) {
        List<Box> fixedBoxes = List.copyOf(boxes);
        List<Arrow> fixedArrows = List.copyOf(arrows);
        return new Graph() {
            @Override
            public List<Box> boxes() {
                return fixedBoxes;
            }

            @Override
            public List<Arrow> arrows() {
                return fixedArrows;
            }
        };
    }
}
