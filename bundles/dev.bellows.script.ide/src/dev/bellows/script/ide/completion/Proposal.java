package dev.bellows.script.ide.completion;

import dev.bellows.script.ide.info.Documentation;
import dev.bellows.script.ide.model.Glyph;
import java.util.function.Supplier;

/**
 * One thing that could be typed.
 *
 * @param name what the typed text is matched with
 * @param detail shown right after the name, such as parameters and type
 * @param origin the class or mod that it comes from
 * @param documentation is read when it is wanted
 */
public record Proposal(
        String name,
        String detail,
        String origin,
        Glyph glyph,
        boolean isObsolete,
        Snippet snippet,
        Supplier<Documentation> documentation) {
    /** A proposal that is explained by the text that it inserts. */
    static Proposal of(String name, String detail, Glyph glyph, Snippet snippet) {
        String shown = snippet.text().strip().equals(name) ? "" : snippet.text();
        return new Proposal(name, detail, "", glyph, false, snippet, () -> Documentation.plain(shown, ""));
    }
}
