package dev.bellows.script.rules;

import dev.bellows.script.index.AttributeInfo;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.typing.TypedScript;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** A use or an override of something marked {@code [Obsolete]}, outside code that is obsolete itself. */
final class ObsoleteUse implements Rule<Named> {
    static final String ID = "obsolete";

    @Override
    public Class<Named> subject() {
        return Named.class;
    }

    @Override
    public void check(Named use, TypedScript script) {
        Symbol symbol = use instanceof Expression || use instanceof TypeReference
                ? script.symbolOf(use)
                : overriddenBy(use, script);
        if (symbol == null || symbol.header().attributes().isEmpty()) {
            return;
        }
        Optional<AttributeInfo> mark = symbol.header().attribute(AttributeInfo.OBSOLETE);
        if (mark.isPresent() && isSettled(use, script) && !isWithinObsolete(use, script)) {
            String advice = mark.get().subject().isBlank()
                    ? ""
                    : ": " + mark.get().subject().strip();
            script.findings().warning(use, ID, symbol.qualifiedName() + " is obsolete" + advice);
        }
    }

    private static @Nullable Symbol overriddenBy(Named declaration, TypedScript script) {
        if (declaration instanceof Function
                && script.symbolOf(declaration) instanceof FunctionSymbol method
                && method.has(Modifier.OVERRIDE)
                && !isMarked(method)) {
            List<Overload> overridden = Members.overriddenBy(method);
            return overridden.isEmpty() ? null : overridden.getLast().symbol();
        }
        return null;
    }

    /** Whether the name means one function for sure. */
    private static boolean isSettled(Named use, TypedScript script) {
        if (script.typeOf(use) instanceof Type.FunctionValue value
                && value.overloads().size() > 1) {
            return use.eContainer() instanceof Call call && call.getCallee() == use && script.overloadOf(call) != null;
        }
        return true;
    }

    private static boolean isWithinObsolete(Named use, TypedScript script) {
        for (EObject outer = use.eContainer(); outer instanceof Node holder; outer = outer.eContainer()) {
            Symbol symbol = holder instanceof Declaration ? script.symbolOf(holder) : null;
            if (symbol != null
                    && (isMarked(symbol)
                            || holder instanceof Function method && isMarked(overriddenBy(method, script)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMarked(@Nullable Symbol symbol) {
        return symbol != null
                && symbol.header().attribute(AttributeInfo.OBSOLETE).isPresent();
    }
}
