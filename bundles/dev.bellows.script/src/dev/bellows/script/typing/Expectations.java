package dev.bellows.script.typing;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.Fit;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.BraceList;
import dev.bellows.script.tree.Expression;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Holds values, which already have their types, to the types that are expected of them. */
final class Expectations {
    private final TypedScript script;

    Expectations(TypedScript script) {
        this.script = script;
    }

    /** @param role names what takes the value, such as {@code 'count'} */
    void expect(Expression value, Type wanted, Supplier<String> role) {
        // Arithmetic is done in the type that is expected, and the games do a sum of numbers as a vector too.
        boolean inVectors = wanted.category() == Category.VECTOR
                && value instanceof Binary
                && script.typeOf(value).category().isNumber();
        if (!inVectors && Conversions.fit(script.typeOf(value), wanted) == Fit.NONE) {
            reportMisfit(value, wanted, TypingRules.TYPE_MISMATCH, role.get(), "");
        } else {
            note(value, wanted);
        }
    }

    /** Records what a value is converted to. */
    void note(Expression value, Type wanted) {
        script.setExpected(value, wanted);
        if (value instanceof BraceList list) {
            Type element = elementOf(wanted);
            for (Expression item : list.getItems()) {
                note(item, element == null ? Type.Special.UNKNOWN : element);
            }
        }
    }

    void reportMisfit(Expression value, Type wanted, String rule, String role, String ending) {
        Type element = elementOf(wanted);
        if (value instanceof BraceList list && element != null) {
            for (Expression item : list.getItems()) {
                if (Conversions.fit(script.typeOf(item), element) == Fit.NONE) {
                    reportMisfit(item, element, rule, "each item of " + role, ending);
                    return;
                }
            }
        }
        Type given = script.typeOf(value);
        String message = given == Type.Special.VOID
                ? role + " needs a value, but this call returns nothing"
                : role + " must be " + wanted + ", not " + given + remedy(given, wanted);
        // A published mod passes one vector for an array of them, which compiles and then writes past it.
        boolean tolerated = given.category() == Category.VECTOR
                && wanted instanceof Type.StaticArray array
                && array.element().category() == Category.VECTOR;
        script.findings()
                .report(
                        tolerated ? Severity.WARNING : Severity.ERROR,
                        Findings.whole(value),
                        rule,
                        message + ending,
                        List.of());
    }

    private @Nullable Type elementOf(Type list) {
        return list.category() == Category.VECTOR ? script.program().core().floating() : Conversions.listElement(list);
    }

    private static String remedy(Type given, Type wanted) {
        if (given instanceof Type.FunctionValue) {
            return "; add () to call it";
        }
        if (given.category() == Category.STRING && wanted.category().isNumber()) {
            return wanted.category() == Category.FLOAT ? "; convert it with ToFloat()" : "; convert it with ToInt()";
        }
        boolean printable = given.category().isNumber() || given.category() == Category.VECTOR;
        return printable && wanted.category() == Category.STRING ? "; convert it with ToString()" : "";
    }
}
