package dev.bellows.script.rules;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.Fit;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.typing.TypedScript;
import java.util.stream.Collectors;

/** An override whose parameters or result are not those of the inherited method, or an overload of an event. */
final class OverrideMismatch implements Rule<Function> {
    static final String ID = "override-mismatch";

    @Override
    public Class<Function> subject() {
        return Function.class;
    }

    @Override
    public void check(Function function, TypedScript script) {
        Overriding overriding = Overriding.of(function, script);
        if (overriding == null || overriding.namesakes().isEmpty()) {
            return;
        }
        FunctionSymbol method = overriding.method();
        if (!overriding.overridden().isEmpty()) {
            checkResult(function, overriding, script);
            checkModifiers(function, overriding, script);
        } else if (method.has(Modifier.OVERRIDE) && overriding.certain()) {
            String inherited = overriding.namesakes().reversed().stream()
                    .map(Overriding::describe)
                    .distinct()
                    .limit(3)
                    .collect(Collectors.joining(" or "));
            script.findings()
                    .error(
                            function,
                            ID,
                            "the parameters of '" + method.name() + "' differ from those that it overrides: "
                                    + inherited);
        } else if (overriding.certain()
                && overriding.namesakes().getLast().symbol().has(Modifier.EVENT)) {
            String event = Overriding.describe(overriding.namesakes().getLast());
            script.findings()
                    .error(
                            function,
                            ID,
                            "an event cannot be overloaded; give '" + method.name() + "' the parameters of " + event);
        }
    }

    private static void checkResult(Function function, Overriding overriding, TypedScript script) {
        FunctionSymbol method = overriding.method();
        if (method.has(Modifier.OVERRIDE)
                && overriding.overridden().stream()
                        .noneMatch(inherited -> serves(method.result(), inherited.result()))) {
            String inherited = Overriding.describe(overriding.overridden().getFirst());
            script.findings()
                    .error(
                            function.getType(),
                            ID,
                            "the result of '" + method.name() + "' differs from that of " + inherited);
        }
    }

    private static void checkModifiers(Function function, Overriding overriding, TypedScript script) {
        FunctionSymbol method = overriding.method();
        if (!method.has(Modifier.OVERRIDE) || script.program().isDayZ()) {
            return;
        }
        boolean isStatic = method.has(Modifier.STATIC);
        Overload nearest = overriding.overridden().getFirst();
        if (overriding.overridden().stream()
                .allMatch(inherited -> inherited.symbol().has(Modifier.STATIC) != isStatic)) {
            String remedy = isStatic ? "remove" : "add";
            script.findings()
                    .error(
                            function,
                            ID,
                            "'" + method.name() + "' overrides " + Overriding.describe(nearest) + "; " + remedy
                                    + " 'static'");
        } else if (!overriding.layer().isModded()
                && overriding.overridden().stream()
                        .allMatch(inherited -> inherited.symbol().has(Modifier.PRIVATE))) {
            script.findings()
                    .error(
                            function,
                            ID,
                            nearest.symbol().qualifiedName() + " is private, so a subclass cannot override it");
        }
    }

    private static boolean serves(Type result, Type inherited) {
        boolean open = result.category() == Category.OPEN || inherited.category() == Category.OPEN;
        boolean numbers = result.category().isNumber() && inherited.category().isNumber();
        boolean floats = result.category() == Category.FLOAT || inherited.category() == Category.FLOAT;
        return open
                || numbers && !floats
                || result.category() == inherited.category() && Conversions.fit(result, inherited) != Fit.NONE;
    }
}
