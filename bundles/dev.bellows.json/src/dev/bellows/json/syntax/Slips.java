package dev.bellows.json.syntax;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Fix;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The errors in one text, at most one for each place. */
public final class Slips {
    static final String SYNTAX = "json-syntax";
    static final String COMMENT = "json-comment";
    static final String TRAILING_COMMA = "json-trailing-comma";
    static final String NUMBER = "json-number";
    static final String STRING = "json-string";

    /** Beyond this many the text is something else than JSON, and more would not help. */
    private static final int MOST = 100;

    private final Map<Integer, Finding> byOffset = new TreeMap<>();

    boolean isFull() {
        return byOffset.size() >= MOST;
    }

    void add(String rule, int offset, int length, String message, Fix... fixes) {
        if (!isFull()) {
            byOffset.putIfAbsent(offset, new Finding(Problem.error(rule, message, offset, length), List.of(fixes)));
        }
    }

    void add(String rule, Token token, String message, Fix... fixes) {
        add(rule, token.offset(), token.length(), message, fixes);
    }

    List<Finding> all() {
        return List.copyOf(byOffset.values());
    }

    static Fix replace(Token token, String label, String replacement) {
        return new Fix(label, token.offset(), token.length(), replacement);
    }

    /** A piece of the text for a message. */
    static String shown(String written) {
        return "'" + new JsonScalar(JsonValue.Kind.MISSING, written, 0, 0).summary() + "'";
    }
}
