package dev.bellows.ui.text;

import java.util.List;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IRegion;

/**
 * What a language makes of one text.
 *
 * @param spans in order, never overlapping
 */
public record Reading(List<Span> spans, List<Heading> outline) {
    static final Reading NONE = new Reading(List.of(), List.of());

    /** A stretch of text in one colour. */
    public record Span(Ink ink, int offset, int length) {
        int end() {
            return offset + length;
        }

        Span moved(int step) {
            return new Span(ink, offset + step, length);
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
