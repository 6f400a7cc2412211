package dev.bellows.json.rules;

import dev.bellows.json.classes.JsonField;
import dev.bellows.json.classes.Lineage;
import dev.bellows.json.classes.OwnCalls;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Call;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A {@code JsonApiStruct} with fields, none of which is registered, so that a load fills nothing. */
final class RegistersNothing {
    static final String ID = "json-registers-nothing";

    private static final Pattern FROM_OUTSIDE = Pattern.compile("\\.\\s*(RegV|RegAll)\\s*\\(");

    private RegistersNothing() {}

    static void check(Struct struct) {
        if (!applies(struct) || struct.hasSubclass()) {
            return;
        }
        Optional<VariableSymbol> holder = struct.holder();
        if (holder.isEmpty() && !isLoadedOrPackedHere(struct)) {
            return;
        }
        String nested = holder.map(field -> "; being held by " + field.qualifiedName() + " does not register them")
                .orElse("");
        List<String> names = struct.fields().values().stream()
                .filter(field -> field.standing() == JsonField.Standing.NEVER_REGISTERED)
                .map(JsonField::name)
                .toList();
        struct.script()
                .findings()
                .warning(
                        struct.declaration(),
                        ID,
                        struct.symbol() + " registers none of its fields, so JSON neither fills nor shows them"
                                + nested,
                        struct.registering(names, "Register all its fields"));
    }

    /** Whether it has fields, and neither registers any nor handles JSON by its own code. */
    static boolean applies(Struct struct) {
        List<JsonField.Standing> standings = struct.seen().fields().values().stream()
                .map(JsonField::standing)
                .filter(standing -> standing != JsonField.Standing.STATIC)
                .toList();
        return struct.fields().values().stream()
                        .anyMatch(field -> field.symbol().needsObject())
                && standings.stream().allMatch(JsonField.Standing.NEVER_REGISTERED::equals)
                && !struct.body().registersAnything()
                && struct.seen().ownReader().isEmpty()
                && !Lineage.declares(struct.symbol(), "OnPack")
                && !FROM_OUTSIDE.matcher(struct.script().text()).find();
    }

    /** Without that, whoever loads it elsewhere may call {@code RegAll} first, or use a context. */
    private static boolean isLoadedOrPackedHere(Struct struct) {
        return struct.script().parsed().nodes().stream()
                .anyMatch(node -> node instanceof Call call
                        && NotPacked.FILLERS.contains(OwnCalls.nameOf(call))
                        && Struct.receiverOf(call, struct.script()).equals(Optional.of(struct.symbol())));
    }
}
