package dev.bellows.script.rules;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Script;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.typing.TypedScript;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** A use of another addon that the project file does not ask for. It compiles only while that one happens to be loaded. */
final class UndeclaredDependency implements Rule<Script> {
    static final String ID = "undeclared-dependency";

    @Override
    public Class<Script> subject() {
        return Script.class;
    }

    @Override
    public void check(Script file, TypedScript script) {
        if (script.unit().strangers().isEmpty()) {
            return;
        }
        Set<String> reported = new HashSet<>();
        for (Node node : script.parsed().nodes()) {
            Symbol symbol = node instanceof Named ? script.symbolOf(node) : null;
            // Code behind a flag may be there for just the case that the other addon is loaded.
            if (symbol != null
                    && isOnlyAStrangers(node, symbol, script)
                    && !Bodies.hasDirective(0, node.getOffset(), script)
                    && reported.add(symbol.unit().mod())) {
                String message =
                        "'%s' is declared in %s, which %s does not depend on; add its GUID to the Dependencies of the project file"
                                .formatted(
                                        symbol.qualifiedName(),
                                        symbol.unit().mod(),
                                        script.unit().mod());
                script.findings().warning(node, ID, message);
            }
        }
    }

    /** A stranger may only have modded what is there without it. */
    private static boolean isOnlyAStrangers(Node use, Symbol symbol, TypedScript script) {
        Predicate<Unit> isStrangers = unit -> script.unit().strangers().contains(unit.mod());
        if (!isStrangers.test(symbol.unit())) {
            return false;
        }
        ClassLayer owner = symbol.layer();
        if (symbol instanceof ClassSymbol type) {
            return !type.has(Modifier.MODDED)
                    && type.layers().stream()
                            .filter(layer -> !layer.isModded())
                            .map(ClassLayer::unit)
                            .allMatch(isStrangers);
        }
        if (owner == null) {
            return use instanceof Expression || use instanceof TypeReference;
        }
        return !symbol.has(Modifier.OVERRIDE)
                && Members.all(owner.symbol()).stream()
                        .filter(member -> member.name().equals(symbol.name()))
                        .map(Symbol::unit)
                        .allMatch(isStrangers);
    }
}
