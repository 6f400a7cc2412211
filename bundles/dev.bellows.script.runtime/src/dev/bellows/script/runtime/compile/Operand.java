package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.RuntimeType;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A translated expression.
 *
 * @param owned whether its term gives a strong reference, which whoever uses it must take over or release
 */
record Operand(Term term, RuntimeType type, boolean owned) {
    Operand(Term term, RuntimeType type) {
        this(term, type, false);
    }

    Kind kind() {
        return type.kind();
    }

    Operand as(RuntimeType other) {
        return new Operand(term, other, owned);
    }

    boolean isConstant() {
        return term instanceof Loads.Constant || term instanceof Loads.NumberConstant;
    }

    /** Whether running its term again costs nothing and does nothing. */
    boolean isPlain() {
        return isPlain(term);
    }

    private static boolean isPlain(Term term) {
        return switch (term) {
            case Loads.Constant _, Loads.NumberConstant _, Loads.Local _, Loads.LocalObject _, Loads.Self _ -> true;
            case Loads.Present present -> isPlain(present.object());
            default -> false;
        };
    }

    /** Its term with a strong reference for the user to take over. */
    Term retained() {
        return owned || !kind().isCounted() || isConstant() ? term : new Loads.Retained(term);
    }

    /** A known boxed value, which is no object. */
    static Operand constant(@Nullable Object value, RuntimeType type) {
        Kind kind = type.kind();
        return new Operand(
                kind.isNumber() ? new Loads.NumberConstant(kind.unbox(value)) : new Loads.Constant(type.coerce(value)),
                type);
    }
}
