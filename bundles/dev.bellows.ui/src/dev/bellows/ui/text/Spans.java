package dev.bellows.ui.text;

import dev.bellows.ui.text.Reading.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/** Keeps colours on their text between a keystroke and the next reading. */
record Spans(List<Span> all) {
    /** The spans after some text was replaced. Text typed into a span, or at its end, takes its colour. */
    Spans edited(int offset, int removed, int inserted) {
        int step = inserted - removed;
        List<Span> next = new ArrayList<>(all.size());
        for (Span span : all) {
            if (span.end() < offset) {
                next.add(span);
            } else if (span.offset() >= offset + removed) {
                next.add(span.moved(step));
            } else if (span.offset() < offset && span.end() >= offset + removed) {
                next.add(span.at(span.offset(), span.length() + step));
            }
        }
        return new Spans(next);
    }

    /** The stretch in which two colourings differ. */
    Optional<IRegion> difference(Spans other) {
        int shared = Math.min(all.size(), other.all.size());
        int head = 0;
        while (head < shared && all.get(head).equals(other.all.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shared - head
                && all.reversed().get(tail).equals(other.all.reversed().get(tail))) {
            tail++;
        }
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (List<Span> spans : List.of(all, other.all)) {
            if (head < spans.size() - tail) {
                start = Math.min(start, spans.get(head).offset());
                end = Math.max(end, spans.reversed().get(tail).end());
            }
        }
        return start < end ? Optional.of(new Region(start, end - start)) : Optional.empty();
    }

    /** The spans that reach into a stretch, cut to it. */
    List<Span> within(int start, int end) {
        List<Span> inside = new ArrayList<>();
        for (Span span : all) {
            int from = Math.max(start, span.offset());
            int to = Math.min(end, span.end());
            if (from < to) {
                inside.add(span.at(from, to - from));
            }
        }
        return inside;
    }
}
