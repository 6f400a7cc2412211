package dev.bellows.wdl.store;

import dev.bellows.api.text.Span;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A JSON value as it is written. */
@NonNullByDefault({})
sealed interface Json {
    Span span();

    /** A string, a {@code BigInteger}, a boolean or a {@link Lost}. */
    record Scalar(Span span, Object value) implements Json {}

    record Items(Span span, List<Json> items) implements Json {}

    record Members(Span span, List<Member> members) implements Json {}

    record Member(String key, Span keySpan, Json value) {}

    /** The values for which the store has no type. */
    enum Lost {
        NULL,
        FRACTION
    }
}
