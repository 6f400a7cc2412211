package dev.bellows.resource.text;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Limits;
import dev.bellows.core.text.ConflictMarkers;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.text.Token.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Builds the tree of one text. A line end closes an entry; {@link CrowdedLine} parts entries that share a line. */
final class Parser {
    /** A file with more errors than this is of some other format, and the rest would say nothing new. */
    static final int MOST_PROBLEMS = 50;

    private final SourceText source;
    private final List<Problem> problems = new ArrayList<>();
    private final Lexer lexer;
    private Token next;
    private boolean unbalanced;

    Parser(SourceText source) {
        this.source = source;
        this.lexer = new Lexer(source.text(), problems);
        this.next = lexer.next();
    }

    ResourceDocument document() {
        Block top = new Block(null, entries(0), null);
        if (problems.isEmpty()) {
            if (unbalanced) {
                problems.add(BraceBalance.fault(source, top));
            } else {
                problems.addAll(EntryShapes.faults(top));
            }
        }
        problems.sort(Comparator.comparingInt(Problem::offset));
        List<Problem> conflicts = ConflictMarkers.find(source.text());
        return new ResourceDocument(source, top, next, conflicts.isEmpty() ? problems : conflicts);
    }

    private List<Entry> entries(int depth) {
        List<Entry> entries = new ArrayList<>();
        while (next.kind() != Kind.END && (next.kind() != Kind.CLOSE || depth == 0)) {
            if (next.kind() == Kind.CLOSE) {
                unbalanced = true;
                entries.add(new Entry(List.of(take()), Block.EMPTY));
            } else {
                line(entries, depth);
            }
        }
        return entries;
    }

    private void line(List<Entry> entries, int depth) {
        List<Token> run = new ArrayList<>();
        while (isHeadToken(next) && (run.isEmpty() || !next.startsLine() || goesOn(run))) {
            run.add(take());
        }
        boolean opens = next.kind() == Kind.OPEN && (!next.startsLine() || awaitsBlock(run, depth));
        boolean crowded = depth > 0 && !run.isEmpty() && !run.getFirst().startsLine();
        List<List<Token>> heads = crowded ? CrowdedLine.split(run, opens) : List.of(run);
        for (List<Token> head : heads.subList(0, heads.size() - 1)) {
            entries.add(new Entry(head, Block.EMPTY));
        }
        Block body = opens ? block(depth + 1) : Block.EMPTY;
        if (!heads.getLast().isEmpty() || body.open().isPresent()) {
            entries.add(new Entry(heads.getLast(), body));
        }
    }

    private boolean goesOn(List<Token> run) {
        return next.kind() == Kind.COLON || run.getLast().kind() == Kind.COLON;
    }

    /** Whether a brace on the next line belongs to these tokens. After a whole property it opens the children. */
    private static boolean awaitsBlock(List<Token> run, int depth) {
        if (run.size() < 2 || depth == 0 || !run.stream().allMatch(Token::isValue)) {
            return true;
        }
        return CrowdedLine.isInstanceId(run.getLast());
    }

    private Block block(int depth) {
        if (depth > Limits.NESTING) {
            problems.add(Problem.error(
                    ResourceDocument.SYNTAX_RULE,
                    "blocks are nested more than " + Limits.NESTING + " deep; the rest of the file is not read",
                    next.offset(),
                    1));
            next = lexer.restFrom(next);
            return Block.EMPTY;
        }
        Token open = take();
        List<Entry> entries = entries(depth);
        Token close = next.kind() == Kind.CLOSE ? take() : null;
        unbalanced |= close == null;
        return new Block(open, entries, close);
    }

    private Token take() {
        Token taken = next;
        next = lexer.next();
        return taken;
    }

    private static boolean isHeadToken(Token token) {
        return token.isValue() || token.kind() == Kind.COLON || token.kind() == Kind.PLUS;
    }
}
