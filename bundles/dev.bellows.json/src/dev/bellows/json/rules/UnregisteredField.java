package dev.bellows.json.rules;

import dev.bellows.json.classes.JsonClass;
import dev.bellows.json.classes.JsonField;
import dev.bellows.json.classes.Lineage;
import dev.bellows.json.classes.OwnCalls;
import dev.bellows.json.classes.Shape;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.BoolLiteral;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.FloatLiteral;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.IntLiteral;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.tree.Postfix;
import dev.bellows.script.tree.Prefix;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.typing.TypedScript;
import java.util.List;
import java.util.Locale;

/** A field that was forgotten where its class registers the others by name. */
final class UnregisteredField {
    static final String ID = "json-unregistered-field";

    private UnregisteredField() {}

    static void check(Struct struct) {
        boolean registersByName = !struct.body().registered().isEmpty()
                || struct.seen().fields().values().stream()
                        .anyMatch(field -> field.standing() == JsonField.Standing.LOADED);
        if (!registersByName || struct.seen().ownReader().isPresent()) {
            return;
        }
        struct.fields().forEach((variable, field) -> {
            if (field.standing() == JsonField.Standing.NEVER_REGISTERED
                    && isData(field)
                    && !isHandledOtherwise(field, struct)) {
                struct.script()
                        .findings()
                        .warning(
                                variable,
                                ID,
                                "'" + field.name() + "' is never registered, so JSON neither fills nor shows it",
                                struct.registering(List.of(field.name()), "Register '" + field.name() + "'"));
            }
        });
    }

    private static boolean isData(JsonField field) {
        Shape shape = field.shape();
        return shape.form() != Shape.Form.OPAQUE
                && !shape.isMapOrSet()
                && field.symbol().header().attribute(JsonClass.NON_SERIALIZED).isEmpty()
                && shape.objectClass()
                        .map(held -> Lineage.isStruct(held.symbol()))
                        .orElse(true);
    }

    /** Its name stands in a string, as in a misspelt or switched-off {@code RegV}, or the class's code looks after it. */
    private static boolean isHandledOtherwise(JsonField field, Struct struct) {
        TypedScript script = struct.script();
        String code = script.textOf(struct.declaration()).toLowerCase(Locale.ROOT);
        if (code.contains('"' + field.name().toLowerCase(Locale.ROOT) + '"')) {
            return true;
        }
        return OwnCalls.within(struct.declaration(), Function.class).stream()
                .anyMatch(method -> OwnCalls.within(method, Expression.class).stream()
                        .anyMatch(use -> script.symbolOf(use) == field.symbol()
                                && (method.getName().equals("OnPack") || isChanged(use, method, struct))));
    }

    /** A literal that the constructor assigns is only a default. */
    private static boolean isChanged(Expression use, Function method, Struct struct) {
        boolean inConstructor = method.getName().equals(struct.declaration().getName());
        return switch (use.eContainer()) {
            case Assignment assignment ->
                assignment.getTarget() == use && !(inConstructor && isLiteral(assignment.getValue()));
            case Postfix _ -> true;
            case Prefix prefix ->
                prefix.getOperator() == Operator.INCREMENT || prefix.getOperator() == Operator.DECREMENT;
            case MemberAccess access -> access.getName().matches("Insert.*|Set|Clear|Copy");
            default -> false;
        };
    }

    private static boolean isLiteral(Expression value) {
        return value instanceof IntLiteral
                || value instanceof FloatLiteral
                || value instanceof StringLiteral
                || value instanceof BoolLiteral;
    }
}
