package dev.bellows.script.rules;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.Fit;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.BraceList;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.typing.Findings;
import dev.bellows.script.typing.Fix;
import dev.bellows.script.typing.TypedScript;
import java.util.List;

/** An object used as a subclass without {@code Cast}. Within a template it is reported once for all instances. */
final class UnsafeDowncast implements Rule<Expression> {
    static final String ID = "unsafe-downcast";

    @Override
    public Class<Expression> subject() {
        return Expression.class;
    }

    @Override
    public void check(Expression value, TypedScript script) {
        Type wanted = script.expectedOf(value);
        if (wanted == null || value instanceof BraceList) {
            return;
        }
        Type given = script.typeOf(value);
        if (wanted.category() == Category.OBJECT && Conversions.fit(given, wanted) == Fit.DOWNCAST) {
            report(value, given, wanted, wanted, script);
        } else if (wanted instanceof Type.TypeVariable variable && given.category() == Category.OBJECT) {
            script.program().instancesOf(variable.template()).stream()
                    .map(wanted::in)
                    .filter(argument -> Conversions.fit(given, argument) == Fit.DOWNCAST)
                    .findFirst()
                    .ifPresent(argument -> report(value, given, argument, wanted, script));
        }
    }

    private static void report(Expression value, Type given, Type wanted, Type written, TypedScript script) {
        String cast = written + ".Cast(" + script.textOf(value) + ")";
        Fix fix = new Fix("Cast to " + written, value.getOffset(), value.getEnd() - value.getOffset(), cast);
        String message = "this " + given + " need not be a " + wanted + "; use " + written
                + ".Cast(), which gives null when it is none";
        script.findings().report(Severity.WARNING, Findings.whole(value), ID, message, List.of(fix));
    }
}
