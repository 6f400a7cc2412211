package dev.bellows.resource.text;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A text resource as a tree that holds every character of it, broken or not. Immutable. */
public final class ResourceDocument {
    /** The id of the rule that every syntax error of this format has. */
    public static final String SYNTAX_RULE = "resource-syntax";

    private final SourceText source;
    private final Block top;
    private final Token end;
    private final List<Problem> problems;

    ResourceDocument(SourceText source, Block top, Token end, List<Problem> problems) {
        this.source = source;
        this.top = top;
        this.end = end;
        this.problems = List.copyOf(problems);
    }

    /** Reads any text. What is wrong with it is in {@link #problems}. */
    public static ResourceDocument parse(SourceText source) {
        return new Parser(source).document();
    }

    public static ResourceDocument parse(String text) {
        return parse(SourceText.of(text));
    }

    /** The text that was read, for its encoding and its lines. */
    public SourceText source() {
        return source;
    }

    /** The entries at the top of the file. A layer has any number, most other files one. */
    public Block top() {
        return top;
    }

    /** The first object of the file; an empty file has none. */
    public Optional<Entry> root() {
        return top.entries().stream().filter(Entry::hasBlock).findFirst();
    }

    /** The syntax errors, in the order of the text. */
    public List<Problem> problems() {
        return problems;
    }

    /**
     * The document after some edits, all of which were made for this one. Insertions at one place keep their order.
     *
     * @throws IllegalArgumentException if two edits overlap
     */
    public ResourceDocument edited(List<TextEdit> edits) {
        List<TextEdit> ordered = new ArrayList<>(edits);
        ordered.sort(Comparator.comparingInt(TextEdit::offset).thenComparingInt(TextEdit::end));
        String text = source.text();
        StringBuilder out = new StringBuilder(text.length());
        int copied = 0;
        for (TextEdit edit : ordered) {
            // Removals of neighbours may both claim the blank between them.
            if (edit.offset() < copied && !text.substring(edit.offset(), copied).isBlank()) {
                throw new IllegalArgumentException("two edits overlap at " + source.position(edit.offset()));
            }
            out.append(text, copied, Math.max(copied, edit.offset())).append(edit.replacement());
            copied = Math.max(copied, edit.end());
        }
        return parse(source.withText(out.append(text, copied, text.length()).toString()));
    }

    public ResourceDocument edited(TextEdit edit) {
        return edited(List.of(edit));
    }

    /** Writes the tree as text, in the encoding that it was read in. */
    public SourceText write() {
        StringBuilder out = new StringBuilder(end.offset());
        top.writeTo(out);
        end.writeTo(out);
        return source.withText(out.toString());
    }
}
