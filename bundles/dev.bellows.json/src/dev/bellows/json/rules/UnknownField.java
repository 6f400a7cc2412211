package dev.bellows.json.rules;

import dev.bellows.core.text.Spelling;
import dev.bellows.json.classes.Lineage;
import dev.bellows.json.classes.OwnCalls;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.typing.Fix;
import dev.bellows.script.typing.TypedScript;
import java.util.Optional;

/** {@code RegV} or {@code UnregV} with a name that no field has, or has in another case. */
final class UnknownField {
    static final String ID = "json-unknown-field";

    private UnknownField() {}

    static void check(Call call, TypedScript script) {
        Optional<StringLiteral> literal = OwnCalls.literalOf(call);
        Optional<ClassSymbol> receiver = Struct.receiverOf(call, script).filter(Lineage::hasKnownFields);
        if (literal.isEmpty() || receiver.isEmpty()) {
            return;
        }
        ClassSymbol type = receiver.get();
        String name = OwnCalls.contentOf(literal.get());
        if (Members.field(type.type(), name) != null
                || isInSubclass(name, type, script)
                || isSwitchedOff(name, script)) {
            return;
        }
        Optional<String> near =
                Spelling.nearest(name, Lineage.fields(type).stream().map(VariableSymbol::name));
        String message = near.filter(name::equalsIgnoreCase).isPresent()
                ? "'" + name + "' differs in case from the field '" + near.get() + "', so this call does nothing"
                : type + " has no field '" + name + "'" + Spelling.suggestion(near);
        Fix[] fixes = near.stream()
                .map(other -> new Fix("Change to '" + other + "'", literal.get().getOffset() + 1, name.length(), other))
                .toArray(Fix[]::new);
        script.findings().warning(literal.get(), ID, message, fixes);
    }

    private static boolean isInSubclass(String name, ClassSymbol type, TypedScript script) {
        return script.program().types().classes().stream()
                .anyMatch(
                        other -> other.descendsFrom(type) && !other.fields(name).isEmpty());
    }

    private static boolean isSwitchedOff(String name, TypedScript script) {
        return script.parsed().directives().inactive().stream()
                .anyMatch(range -> script.text().indexOf(name, range.offset(), range.end()) >= 0);
    }
}
