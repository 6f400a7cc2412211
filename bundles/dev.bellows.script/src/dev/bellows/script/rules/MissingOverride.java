package dev.bellows.script.rules;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.typing.Findings;
import dev.bellows.script.typing.Fix;
import dev.bellows.script.typing.TypedScript;
import java.util.List;

/** A method that replaces an inherited one without saying so. DayZ often only logs that and goes on. */
final class MissingOverride implements Rule<Function> {
    static final String ID = "missing-override";

    @Override
    public Class<Function> subject() {
        return Function.class;
    }

    @Override
    public void check(Function function, TypedScript script) {
        Overriding overriding = Overriding.of(function, script);
        if (overriding == null
                || overriding.method().has(Modifier.OVERRIDE)
                || overriding.overridden().isEmpty()) {
            return;
        }
        FunctionSymbol method = overriding.method();
        Overload inherited = overriding.overridden().getLast();
        FunctionSymbol origin = inherited.symbol();
        boolean exempt = method.has(Modifier.STATIC)
                || method.has(Modifier.PROTO)
                || origin.has(Modifier.PROTO)
                || origin.has(Modifier.PRIVATE)
                || origin.has(Modifier.STATIC);
        // When the first of them says 'override' too, the layers may well load in another order.
        if (!exempt && !origin.has(Modifier.OVERRIDE) && isSure(method, inherited)) {
            String message = "'" + method.name() + "' replaces " + Overriding.describe(inherited) + "; add 'override'";
            Fix fix = new Fix("Add 'override'", function.getType().getOffset(), 0, "override ");
            Severity severity = script.program().isDayZ() ? Severity.WARNING : Severity.ERROR;
            script.findings().report(severity, Findings.placeOf(function), ID, message, List.of(fix));
        }
    }

    /** Two parameters of unknown type are the same only if they are written alike. */
    private static boolean isSure(FunctionSymbol method, Overload inherited) {
        for (int i = 0; i < inherited.parameterCount(); i++) {
            boolean unknown = (method.parameterTypes().get(i) + " " + inherited.parameterType(i)).contains("?");
            if (unknown
                    && !method.info()
                            .parameters()
                            .get(i)
                            .type()
                            .equals(inherited.parameter(i).type())) {
                return false;
            }
        }
        return true;
    }
}
