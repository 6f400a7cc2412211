package dev.bellows.json.classes;

import dev.bellows.script.syntax.Kind;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which keys can be the names of fields. No loader can give a field another name than its key. */
public final class FieldNames {
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*+");
    private static final Set<String> RESERVED = Stream.concat(
                    Stream.of(Kind.values()).filter(Kind::isKeyword).map(Kind::spelling),
                    Stream.of("auto", "void", "vanilla", "NULL"))
            .collect(Collectors.toUnmodifiableSet());

    private FieldNames() {}

    /** Why a word cannot name a field or a class, as in "is a keyword". */
    public static Optional<String> objection(String word) {
        if (!IDENTIFIER.matcher(word).matches()) {
            return Optional.of("is no identifier");
        }
        return RESERVED.contains(word) ? Optional.of("is a keyword") : Optional.empty();
    }
}
