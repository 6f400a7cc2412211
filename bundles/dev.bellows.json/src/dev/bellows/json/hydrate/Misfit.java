package dev.bellows.json.hydrate;

import dev.bellows.json.classes.Fit;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.classes.Shape;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonValue.Kind;
import dev.bellows.script.symbols.Category;
import dev.bellows.script.typing.Fix;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Puts into words why a value does not plainly go into its type, and what would. */
record Misfit(Cause cause, String detail, List<Fix> fixes) {
    /** @param amongOthers whether it is an item of an array whose other items fit */
    static Misfit of(Fit fit, JsonValue value, Shape shape, String subject, boolean amongOthers, String text) {
        String takes =
                subject + " is " + shape.type() + " and takes " + shape.form().phrase();
        return switch (fit) {
            case WRONG_TYPE -> {
                String found = value instanceof JsonArray && shape.form() == Shape.Form.VECTOR
                        ? "this one"
                        : value.kind().phrase();
                yield new Misfit(
                        amongOthers ? Cause.MIXED_ARRAY : Cause.WRONG_TYPE,
                        takes + ", not " + found,
                        fixes(value, shape, text));
            }
            case BEYOND_32_BITS ->
                new Misfit(
                        Cause.BEYOND_32_BITS,
                        value.summary() + " is beyond the 32 bits of " + shape.type() + "; a string would keep it",
                        List.of());
            case NULL_INTO_PRIMITIVE, FRACTION_INTO_INT, BETWEEN_BOOL_AND_NUMBER ->
                new Misfit(
                        Cause.UNDOCUMENTED,
                        takes + "; the game may not read " + value.summary(),
                        fixes(value, shape, text));
            case OPAQUE, FITS -> {
                boolean unknown = shape.type().category() == Category.OPEN;
                String detail = unknown
                        ? "the type of " + subject + " is not known"
                        : "only the engine knows how " + shape.type() + " is read";
                yield new Misfit(Cause.OUT_OF_SIGHT, detail, List.of());
            }
        };
    }

    private static List<Fix> fixes(JsonValue value, Shape shape, String text) {
        return respelt(value, shape, text)
                .map(JsonDocument::parse)
                .filter(other -> other.isValid() && other.root().kind() != Kind.NULL)
                .filter(other -> Fit.of(other.root(), shape, Mechanism.CONTEXT) == Fit.FITS)
                .map(other -> new Fix(
                        other.root() instanceof JsonScalar scalar
                                ? "Change to " + scalar.summary()
                                : "Make it an array",
                        value.offset(),
                        value.length(),
                        other.text()))
                .stream()
                .toList();
    }

    /** The same value in the form that the type takes. */
    private static Optional<String> respelt(JsonValue value, Shape shape, String text) {
        if (shape.form() == Shape.Form.LIST) {
            boolean isItem = Fit.of(value, Shape.of(shape.element()), Mechanism.CONTEXT) == Fit.FITS;
            return isItem ? Optional.of("[" + text.substring(value.offset(), value.end()) + "]") : Optional.empty();
        }
        if (!(value instanceof JsonScalar scalar) || scalar.kind() == Kind.NULL) {
            return Optional.empty();
        }
        String content = scalar.text().strip();
        return Optional.of(
                switch (shape.form()) {
                    case STRING -> JsonScalar.quote(content);
                    case VECTOR -> "[" + String.join(", ", content.split("[\\s,]+")) + "]";
                    case BOOL ->
                        content.equals("1") ? "true" : content.equals("0") ? "false" : content.toLowerCase(Locale.ROOT);
                    case INT ->
                        content.equals("true")
                                ? "1"
                                : content.equals("false") ? "0" : content.replaceFirst("\\.0+$", "");
                    default -> content;
                });
    }
}
