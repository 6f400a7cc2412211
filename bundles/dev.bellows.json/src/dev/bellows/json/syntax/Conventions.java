package dev.bellows.json.syntax;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.core.text.TextEncoding;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Fix;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is valid JSON, and still not what the games expect. */
public final class Conventions {
    public static final String ROOT = "json-root";
    static final String DUPLICATE_KEY = "json-duplicate-key";
    static final String ENCODING = "json-encoding";

    private Conventions() {}

    public static Optional<Finding> root(JsonDocument document) {
        JsonValue root = document.root();
        if (root instanceof JsonObject || !document.isValid()) {
            return Optional.empty();
        }
        String message = "the root is " + root.kind().phrase() + ", where the games' documentation asks for an object";
        return Optional.of(new Finding(Problem.warning(ROOT, message, root.offset(), 1), List.of()));
    }

    public static Optional<Finding> encoding(TextEncoding encoding) {
        if (encoding.charset().equals(StandardCharsets.UTF_8)) {
            return Optional.empty();
        }
        String found = encoding.isGuessed()
                ? "a Windows code page"
                : encoding.charset().name();
        return Optional.of(new Finding(
                Problem.warning(
                        ENCODING, "JSON has to be UTF-8, and this file is in " + found + "; save it as UTF-8", 0, 0),
                List.of()));
    }

    public static List<Finding> duplicateKeys(JsonDocument document) {
        SourceText source = SourceText.of(document.text());
        List<Finding> findings = new ArrayList<>();
        for (JsonValue value : document.isValid() ? document.values() : List.<JsonValue>of()) {
            if (value instanceof JsonObject object) {
                duplicateKeys(object.members(), source, findings);
            }
        }
        return findings;
    }

    private static void duplicateKeys(List<JsonObject.Member> members, SourceText source, List<Finding> findings) {
        Map<String, Integer> firsts = new HashMap<>();
        for (int i = 0; i < members.size(); i++) {
            JsonScalar key = members.get(i).key();
            Integer first = firsts.putIfAbsent(key.text(), i);
            if (first != null) {
                int earlier = members.get(first).key().offset();
                int before = members.get(i - 1).value().end();
                String message = "the key " + key.summary() + " is already on line "
                        + source.position(earlier).line() + "; which value the game takes is not documented";
                findings.add(new Finding(
                        Problem.warning(DUPLICATE_KEY, message, key.offset(), key.length()),
                        List.of(
                                new Fix(
                                        "Remove this one",
                                        before,
                                        members.get(i).value().end() - before,
                                        ""),
                                new Fix(
                                        "Remove the earlier one",
                                        earlier,
                                        members.get(first + 1).key().offset() - earlier,
                                        ""))));
            }
        }
    }
}
