package dev.bellows.json.hydrate;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Fix;
import java.util.List;
import java.util.Optional;

/**
 * What becomes of one key, item or field.
 *
 * @param path from the root, with {@code []} for any item and {@code *} for any key of a map
 * @param place the key or value concerned; for a field that the file does not name, the object that lacks it
 * @param value what is filled in or kept
 * @param detail a sentence on the cause, or empty
 */
public record Entry(
        String path,
        Cause cause,
        JsonValue place,
        String value,
        String detail,
        Optional<VariableSymbol> field,
        List<Fix> fixes) {

    /** How much of the text to mark: of an object or array only its bracket. */
    public int length() {
        return place instanceof JsonScalar ? place.length() : 1;
    }

    Optional<Finding> finding() {
        if (cause.rule().isEmpty()) {
            return Optional.empty();
        }
        Severity severity = cause == Cause.UNDOCUMENTED ? Severity.INFO : Severity.WARNING;
        return Optional.of(new Finding(new Problem(severity, cause.rule(), detail, place.offset(), length()), fixes));
    }
}
