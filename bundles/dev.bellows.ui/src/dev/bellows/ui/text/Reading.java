package dev.bellows.ui.text;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IRegion;

/**
 * What a language makes of one text.
 *
 * @param spans in order, never overlapping
 * @param folds each from a place on the line that stays visible to one on the last line that is hidden
 */
public record Reading(List<Span> spans, List<Heading> outline, List<IRegion> folds) {
    static final Reading NONE = new Reading(List.of(), List.of());

    /** A reading in which each heading can be folded. */
    public Reading(List<Span> spans, List<Heading> outline) {
        this(spans, outline, wholes(outline).toList());
    }

    private static Stream<IRegion> wholes(List<Heading> headings) {
        return headings.stream()
                .flatMap(heading -> Stream.concat(Stream.of(heading.whole()), wholes(heading.children())));
    }

    /** A stretch of text in one colour. */
    public record Span(Ink ink, int offset, int length, boolean italic, boolean struck) {
        public Span(Ink ink, int offset, int length) {
            this(ink, offset, length, false, false);
        }

        Span at(int start, int size) {
            return new Span(ink, start, size, italic, struck);
        }

        int end() {
            return offset + length;
        }

        Span moved(int step) {
            return at(offset + step, length);
        }
    }

    /**
     * One line of the outline.
     *
     * @param detail shown faintly after the name
     * @param target what a click selects
     */
    public record Heading(
            String name, String detail, ImageDescriptor icon, IRegion whole, IRegion target, List<Heading> children) {}
}
