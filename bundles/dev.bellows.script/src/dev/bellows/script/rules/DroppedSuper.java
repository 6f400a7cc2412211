package dev.bellows.script.rules;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Return;
import dev.bellows.script.tree.Super;
import dev.bellows.script.typing.TypedScript;
import java.util.List;

/** An override in a modded class that never calls {@code super}, and so shuts out the mods beneath it. */
final class DroppedSuper implements Rule<Function> {
    static final String ID = "dropped-super";

    @Override
    public Class<Function> subject() {
        return Function.class;
    }

    @Override
    public void check(Function function, TypedScript script) {
        Block body = function.getBody();
        if (body == null
                || !(script.symbolOf(function) instanceof FunctionSymbol method)
                || !method.has(Modifier.OVERRIDE)) {
            return;
        }
        ClassLayer layer = method.layer();
        if (layer == null
                || !layer.isModded()
                || script.parsed().hasErrorIn(body)
                || givesFixedAnswer(body)
                || callsSuper(body, script)) {
            return;
        }
        List<Overload> overridden = Members.overriddenBy(method);
        boolean known = layer.symbol().isWhollyKnownTo(script.unit()) || !overridden.isEmpty();
        if (!known || overridden.stream().anyMatch(inherited -> !isOwnHook(inherited.symbol()))) {
            String message = "'%s' never calls super.%1$s, so what the game and other mods do in it is lost"
                    .formatted(method.name());
            script.findings().warning(function, ID, message);
        }
    }

    /** A method that the checked mods themselves declare empty, to be filled in. */
    private static boolean isOwnHook(FunctionSymbol method) {
        return method.unit().origin() == Unit.Origin.CHECKED && !method.info().acts();
    }

    /** A call in a branch that the flags switch off counts too. */
    private static boolean callsSuper(Block body, TypedScript script) {
        return Bodies.nodesOf(body, script).stream().anyMatch(Super.class::isInstance)
                || Bodies.isInInactiveText("super", body, script);
    }

    /** A body that only returns a value is there to replace the answer. */
    private static boolean givesFixedAnswer(Block body) {
        return body.getStatements().size() == 1
                && body.getStatements().getFirst() instanceof Return exit
                && exit.getValue() != null;
    }
}
