package dev.bellows.json.assist;

import dev.bellows.api.text.Span;
import dev.bellows.core.text.TextEncoding;
import dev.bellows.json.classes.Target;
import dev.bellows.json.hydrate.Cause;
import dev.bellows.json.hydrate.Hydration;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonObject.Member;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.script.symbols.VariableSymbol;
import java.util.Optional;
import java.util.stream.Stream;

/** A key of a bound file, and the field that it names. */
public record KeyField(Span key, VariableSymbol field) {
    /** That of the key at an offset. */
    public static Optional<KeyField> at(JsonDocument document, int offset, Target target) {
        return memberAt(document.root(), offset)
                .flatMap(member -> Hydration.of(document, TextEncoding.UTF_8, target).entries().stream()
                        .filter(entry -> entry.cause() != Cause.ABSENT
                                && (entry.place() == member.key() || entry.place() == member.value()))
                        .flatMap(entry -> entry.field().stream())
                        .findFirst()
                        .map(field -> new KeyField(
                                new Span(member.key().offset(), member.key().length()), field)));
    }

    /** The member whose key is at an offset. */
    private static Optional<Member> memberAt(JsonValue value, int offset) {
        if (offset < value.offset() || offset >= value.end()) {
            return Optional.empty();
        }
        return switch (value) {
            case JsonArray array ->
                array.items().stream()
                        .flatMap(item -> memberAt(item, offset).stream())
                        .findFirst();
            case JsonObject object ->
                object.members().stream()
                        .flatMap(member -> member.key().offset() <= offset
                                        && offset < member.key().end()
                                ? Stream.of(member)
                                : memberAt(member.value(), offset).stream())
                        .findFirst();
            default -> Optional.empty();
        };
    }
}
