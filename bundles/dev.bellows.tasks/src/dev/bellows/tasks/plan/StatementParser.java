package dev.bellows.tasks.plan;

import dev.bellows.core.io.Limits;
import dev.bellows.core.text.SourceText;
import dev.bellows.tasks.words.LineScanner;
import dev.bellows.tasks.words.Word;
import dev.bellows.tasks.words.WordException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Reads the lines and blocks of a plan, and goes on after a line that is malformed. */
final class StatementParser {
    private final SourceText source;
    private final Faults faults;
    private final List<Statement> top = new ArrayList<>();
    private final Deque<Statement> open = new ArrayDeque<>();
    private int commentStart = -1;

    private StatementParser(SourceText source, Faults faults) {
        this.source = source;
        this.faults = faults;
    }

    static List<Statement> parse(SourceText source, Faults faults) {
        return new StatementParser(source, faults).statements();
    }

    private List<Statement> statements() {
        for (int line = 1; line <= source.lineCount() && !faults.isFull(); line++) {
            int start = source.lineStart(line);
            String content = source.line(line);
            faults.during(() -> line(start, start + content.length(), content));
            if (open.size() > Limits.NESTING) {
                faults.add(open.getFirst().key().wrong("blocks are nested more than " + Limits.NESTING + " deep"));
                return List.of();
            }
        }
        for (Statement unclosed : open) {
            unclosed.end = source.text().length();
            faults.add(unclosed.key().wrong("this block has no closing '}'"));
        }
        return top;
    }

    private void line(int start, int end, String content) {
        int lead = commentStart < 0 ? start : commentStart;
        commentStart = content.stripLeading().startsWith("//") ? lead : -1;
        LineScanner.Scanned scanned = scan(start, end, content);
        Optional<Word> brace = scanned.brace();
        if (brace.isPresent() && brace.get().text().equals("}")) {
            close(brace.get(), end);
            if (!scanned.words().isEmpty()) {
                throw brace.get().wrong("'}' must have a line of its own");
            }
        } else if (!scanned.words().isEmpty()) {
            Statement statement = new Statement(scanned.words(), brace.isPresent(), lead, start, end);
            (open.isEmpty() ? top : open.getFirst().body).add(statement);
            brace.ifPresent(_ -> open.push(statement));
        } else if (brace.isPresent()) {
            openStray(brace.get(), start, end);
            throw brace.get().wrong("'{' belongs at the end of the line that names the task or scenario");
        }
    }

    private LineScanner.Scanned scan(int start, int end, String content) {
        try {
            return LineScanner.scan(source.text(), start, end);
        } catch (WordException malformed) {
            if (content.stripTrailing().endsWith("{")) {
                openStray(new Word("{", start, end - start), start, end);
            }
            throw malformed;
        }
    }

    /** Opens a block that belongs to nothing, so that its closing brace is not reported too. */
    private void openStray(Word brace, int start, int end) {
        open.push(new Statement(List.of(brace), true, start, start, end));
    }

    private void close(Word brace, int end) {
        if (open.isEmpty()) {
            throw brace.wrong("this '}' closes nothing");
        }
        Statement closed = open.pop();
        closed.end = end;
    }
}
