package dev.bellows.resource.text;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.text.Token.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Places the one error of a file whose braces do not pair up. The count goes wrong only at the end of the file, but
 * the indentation shows where the brace was lost or added.
 */
final class BraceBalance {
    private BraceBalance() {}

    static Problem fault(SourceText source, Block top) {
        List<Entry> all = top.descendants();
        Optional<Entry> stray = top.entries().stream()
                .filter(entry -> entry.firstToken().kind() == Kind.CLOSE)
                .findFirst();
        return stray.isPresent() ? surplus(source, all, stray.get().firstToken()) : unclosed(source, all);
    }

    /** The first brace that closes a block which started further left had no block of its own. */
    private static Problem surplus(SourceText source, List<Entry> all, Token stray) {
        Token brace = all.stream()
                .filter(entry -> closingShift(source, entry) > 0)
                .map(Entry::lastToken)
                .filter(close -> close.offset() < stray.offset())
                .min(Comparator.comparingInt(Token::offset))
                .orElse(stray);
        return error("this '}' closes nothing; delete it, or add the '{' that is missing above", brace);
    }

    /** The first block to be closed by a brace further left took that brace from the block around it. */
    private static Problem unclosed(SourceText source, List<Entry> all) {
        Entry open = all.stream()
                .filter(entry -> closingShift(source, entry) < 0)
                .min(Comparator.comparingInt(Entry::end))
                .orElseGet(() -> all.reversed().stream()
                        .filter(entry ->
                                entry.hasBlock() && entry.body().close().isEmpty())
                        .findFirst()
                        .orElseThrow());
        return error(
                "this '{' is never closed; add the missing '}'",
                open.body().open().orElseThrow());
    }

    /** How much further right than its entry a closing brace stands, where both start a line. */
    private static int closingShift(SourceText source, Entry entry) {
        Optional<Token> close = entry.body().close().filter(Token::startsLine);
        Token first = entry.firstToken();
        if (close.isEmpty() || !first.startsLine() && first.offset() > 0) {
            return 0;
        }
        return source.position(close.get().offset()).column()
                - source.position(first.offset()).column();
    }

    private static Problem error(String message, Token brace) {
        return Problem.error(ResourceDocument.SYNTAX_RULE, message, brace.offset(), 1);
    }
}
