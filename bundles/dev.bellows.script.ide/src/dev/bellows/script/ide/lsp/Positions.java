package dev.bellows.script.ide.lsp;

import dev.bellows.core.text.SourceText;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.text.Lines;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Goes between offsets and the protocol's lines and columns, which count from 0. */
final class Positions {
    private Positions() {}

    /** A position beyond its line means the end of that line, and one beyond the text its end. */
    static int offset(SourceText text, Position position) {
        if (position.getLine() >= text.lineCount()) {
            return text.text().length();
        }
        int start = text.lineStart(Math.max(0, position.getLine()) + 1);
        return start + Math.clamp(position.getCharacter(), 0, Lines.end(text.text(), start) - start);
    }

    static dev.bellows.script.syntax.Range range(SourceText text, Range range) {
        int start = offset(text, range.getStart());
        return new dev.bellows.script.syntax.Range(start, Math.max(start, offset(text, range.getEnd())));
    }

    static Position of(dev.bellows.core.diagnostics.Position position) {
        return new Position(position.line() - 1, position.column() - 1);
    }

    static Range of(SourceText text, int offset, int end) {
        return new Range(of(text.position(offset)), of(text.position(end)));
    }

    static Range of(SourceText text, dev.bellows.script.syntax.Range range) {
        return of(text, range.offset(), range.end());
    }

    static Range of(Place place) {
        Position start = of(place.start());
        return new Range(start, new Position(start.getLine(), start.getCharacter() + place.length()));
    }

    static List<TextEdit> of(SourceText text, List<dev.bellows.resource.text.TextEdit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(of(text, edit.offset(), edit.end()), edit.replacement()))
                .toList();
    }
}
