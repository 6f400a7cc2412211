package dev.bellows.script.ide.completion;

import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.symbols.Visibility;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.CaseLabel;
import dev.bellows.script.tree.Declarator;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.If;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.tree.Switch;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.While;
import dev.bellows.script.typing.TypedScript;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** What can be used from a name in a script, and what is expected of it. */
final class Surroundings {
    private final OpenScript script;
    private final Node node;
    private final @Nullable ClassLayer layer;

    Surroundings(OpenScript script, Node node) {
        this.script = script;
        this.node = node;
        this.layer = script.typed().layerOf(node);
    }

    Optional<ClassLayer> layer() {
        return Optional.ofNullable(layer);
    }

    boolean isWithin(ClassSymbol type) {
        ClassLayer own = layer;
        return own != null && own.symbol().descendsFrom(type);
    }

    /** Whether there is a {@code this}. */
    boolean hasObject() {
        return layer != null
                && OpenScript.enclosing(node, Function.class)
                        .filter(function -> function.getModifiers().contains(Modifier.STATIC))
                        .isEmpty();
    }

    boolean mayUse(Symbol symbol) {
        return symbol.layer() == null
                ? script.typed().unit().sees(symbol.unit())
                : Visibility.allows(symbol, layer, script.program());
    }

    /** The locals and parameters in scope, the latest first. */
    List<VariableSymbol> locals() {
        Optional<Function> function = OpenScript.enclosing(node, Function.class);
        Set<EObject> holders = new HashSet<>();
        for (EObject step = node; step != null; step = step.eContainer()) {
            holders.add(step);
        }
        List<VariableSymbol> locals = new ArrayList<>();
        for (Node other : script.nodes().reversed()) {
            if (other instanceof Declarator declared
                    && function.filter(own -> own.getOffset() < declared.getOffset())
                            .isPresent()
                    && declared.getEnd() <= node.getOffset()
                    && script.typed().symbolOf(declared) instanceof VariableSymbol local) {
                EObject scope =
                        declared instanceof Variable ? declared.eContainer().eContainer() : declared.eContainer();
                if (script.program().isDayZ() || holders.contains(scope)) {
                    locals.add(local);
                }
            }
        }
        return locals;
    }

    /** The type that the value should have; unknown where any would do. */
    Type expected() {
        Node value =
                node.eContainer() instanceof Call call && call.getCallee() == node || node.eContainer() instanceof New
                        ? (Node) node.eContainer()
                        : node;
        TypedScript typed = script.typed();
        Node user = (Node) value.eContainer();
        if (value instanceof Expression expression && typed.expectedOf(expression) instanceof Type noted) {
            return user instanceof If || user instanceof While ? Type.Special.UNKNOWN : noted;
        }
        return switch (user) {
            case Binary test
            when test.getRight() == value && test.getOperator() != Operator.AND && test.getOperator() != Operator.OR ->
                typed.typeOf(test.getLeft());
            case CaseLabel label ->
                OpenScript.enclosing(label, Switch.class)
                        .map(selection -> typed.typeOf(selection.getValue()))
                        .orElse(Type.Special.UNKNOWN);
            default -> {
                int index = OpenScript.argumentsOf(user).indexOf(value);
                yield script.candidatesOf(user).stream()
                        .filter(callee -> index >= 0 && index < callee.parameterCount())
                        .findFirst()
                        .map(callee -> callee.parameterType(index))
                        .orElse(Type.Special.UNKNOWN);
            }
        };
    }
}
