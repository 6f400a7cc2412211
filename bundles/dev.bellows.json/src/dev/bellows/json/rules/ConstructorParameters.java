package dev.bellows.json.rules;

import dev.bellows.json.classes.ClassBody;
import dev.bellows.json.classes.JsonClass;
import dev.bellows.json.classes.Lineage;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.classes.OwnCalls;
import dev.bellows.json.classes.Shape;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.typing.TypedScript;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A class whose objects a loader has to make, and whose constructor needs arguments. */
final class ConstructorParameters {
    static final String ID = "json-constructor-parameters";

    private ConstructorParameters() {}

    /** A class that a file makes itself, and never loads, is one for writing only. */
    static void check(Struct struct) {
        TypedScript script = struct.script();
        if (Lineage.demandingConstructor(struct.symbol().type()).isEmpty()) {
            return;
        }
        List<Node> nodes = script.parsed().nodes();
        boolean loads = nodes.stream()
                .anyMatch(node -> node instanceof Call call && NotPacked.LOADERS.contains(OwnCalls.nameOf(call)));
        boolean makes = nodes.stream()
                .anyMatch(node -> node instanceof New
                        && script.typeOf(node).equals(struct.symbol().type()));
        if (loads || !makes) {
            struct.method(struct.declaration().getName())
                    .ifPresent(constructor -> struct.holder()
                            .ifPresent(holder -> script.findings()
                                    .warning(
                                            constructor,
                                            ID,
                                            "a load cannot make a " + struct.symbol() + " for " + holder.qualifiedName()
                                                    + ", because this constructor takes parameters")));
        }
    }

    /** A read from a load context. */
    static void check(Call call, TypedScript script) {
        if (!(call.getCallee() instanceof MemberAccess access
                && script.typeOf(access.getReceiver()) instanceof ClassType context
                && isLoadContext(context.symbol()))) {
            return;
        }
        int index = access.getName().startsWith("ReadValue") ? 1 : 0;
        if (index < call.getArguments().size()) {
            Expression target = call.getArguments().get(index);
            firstUnmakeable(script.typeOf(target), new HashSet<>())
                    .ifPresent(constructor -> script.findings()
                            .warning(
                                    target,
                                    ID,
                                    "a load context cannot make a " + constructor.name()
                                            + ", because its constructor at " + constructor.place()
                                            + " takes parameters"));
        }
    }

    private static boolean isLoadContext(ClassSymbol type) {
        return Lineage.descendsFrom(type, "LoadContext") || Lineage.descendsFrom(type, "BaseSerializationLoadContext");
    }

    private static Optional<FunctionSymbol> firstUnmakeable(Type type, Set<ClassSymbol> seen) {
        return Shape.of(type)
                .objectClass()
                .filter(held -> seen.add(held.symbol()))
                .flatMap(held -> Lineage.demandingConstructor(held).or(() -> {
                    JsonClass fields = JsonClass.of(held, Mechanism.CONTEXT, ClassBody::unseen);
                    return fields.loadable().stream()
                            .filter(_ -> fields.ownReader().isEmpty())
                            .flatMap(field -> firstUnmakeable(field.shape().type(), seen).stream())
                            .findFirst();
                }));
    }
}
