package dev.bellows.resource.text;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.text.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds entries that no class could make sense of, in a file whose strings and braces are in order. */
final class EntryShapes {
    private EntryShapes() {}

    static List<Problem> faults(Block top) {
        List<Problem> faults = new ArrayList<>();
        for (Entry entry : top.descendants()) {
            if (faults.size() < Parser.MOST_PROBLEMS) {
                misplacedSign(entry).ifPresent(faults::add);
            }
        }
        if (faults.isEmpty()) {
            top.entries().stream()
                    .filter(entry -> !entry.hasBlock())
                    .findFirst()
                    .ifPresent(entry ->
                            faults.add(error("expected an object, such as 'ClassName { ... }'", entry.firstToken())));
        }
        return faults;
    }

    private static Optional<Problem> misplacedSign(Entry entry) {
        List<Token> head = entry.head();
        for (int i = 0; i < head.size(); i++) {
            Token token = head.get(i);
            if (token.kind() == Kind.PLUS && (i == 0 || i < head.size() - 1 || !entry.hasBlock())) {
                return Optional.of(error("'+' belongs between the key of an array and its '{'", token));
            }
            if (token.kind() == Kind.COLON
                    && (i + 1 == head.size() || !head.get(i + 1).isValue())) {
                return Optional.of(error("expected the parent's name after ':'", token));
            }
            if (token.kind() == Kind.COLON && !entry.hasBlock()) {
                return Optional.of(error("expected '{' after the parent's name", head.get(i + 1)));
            }
        }
        return Optional.empty();
    }

    private static Problem error(String message, Token token) {
        return Problem.error(ResourceDocument.SYNTAX_RULE, message, token.offset(), token.length());
    }
}
