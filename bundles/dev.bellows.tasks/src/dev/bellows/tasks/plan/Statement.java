package dev.bellows.tasks.plan;

import dev.bellows.tasks.document.Span;
import dev.bellows.tasks.words.Word;
import java.util.ArrayList;
import java.util.List;

/** One line of a plan, with the lines of its block. Offsets that end a line lie before its line end. */
final class Statement {
    final List<Word> words;
    final List<Statement> body = new ArrayList<>();
    final boolean hasBlock;

    /** The start of the comment lines directly above it, or else of its own line. */
    final int lead;

    final int lineStart;
    final int lineEnd;

    /** The end of its last line. */
    int end;

    Statement(List<Word> words, boolean hasBlock, int lead, int lineStart, int lineEnd) {
        this.words = List.copyOf(words);
        this.hasBlock = hasBlock;
        this.lead = lead;
        this.lineStart = lineStart;
        this.lineEnd = lineEnd;
        this.end = lineEnd;
    }

    Word key() {
        return words.getFirst();
    }

    boolean is(String keyword) {
        return key().text().equals(keyword);
    }

    boolean isTask() {
        return is("task") || is("extended");
    }

    List<Word> arguments() {
        return words.subList(1, words.size());
    }

    Span head() {
        return Span.between(key().offset(), words.getLast().end());
    }
}
