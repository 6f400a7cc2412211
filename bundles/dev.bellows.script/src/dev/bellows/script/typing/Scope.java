package dev.bellows.script.typing;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.VariableSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** Where the typer stands: in which class and function, and which locals it sees. */
final class Scope {
    private record Hidden(String name, @Nullable VariableSymbol outer) {}

    private final Map<String, VariableSymbol> visible = new HashMap<>();
    private final List<Hidden> declared = new ArrayList<>();
    private @Nullable ClassLayer layer;
    private @Nullable FunctionSymbol function;
    private boolean hasObject;
    private int blockStart;

    void enterClass(@Nullable ClassLayer entered) {
        layer = entered;
        function = null;
        hasObject = false;
    }

    /** Enters a function, or with null the first value of a variable or the arguments of an attribute. */
    void enterMember(@Nullable FunctionSymbol entered, boolean isStatic) {
        function = entered;
        hasObject = layer != null && !isStatic;
    }

    @Nullable
    ClassLayer layer() {
        return layer;
    }

    @Nullable
    FunctionSymbol function() {
        return function;
    }

    /** Whether there is a {@code this}. */
    boolean hasObject() {
        return hasObject;
    }

    /** Whether the current class is the given one or inherits from it. */
    boolean isWithin(ClassSymbol type) {
        ClassLayer current = layer;
        return current != null && current.symbol().descendsFrom(type);
    }

    /** Opens a block, and returns what {@link #closeBlock} needs. */
    int openBlock() {
        int outer = blockStart;
        blockStart = declared.size();
        return outer;
    }

    void closeBlock(int outer) {
        while (declared.size() > blockStart) {
            Hidden hidden = declared.removeLast();
            VariableSymbol before = hidden.outer();
            if (before == null) {
                visible.remove(hidden.name());
            } else {
                visible.put(hidden.name(), before);
            }
        }
        blockStart = outer;
    }

    void declare(VariableSymbol local) {
        declared.add(new Hidden(local.name(), visible.put(local.name(), local)));
    }

    @Nullable
    VariableSymbol local(String name) {
        return visible.get(name);
    }

    boolean isInThisBlock(String name) {
        return declared.subList(blockStart, declared.size()).stream()
                .anyMatch(hidden -> hidden.name().equals(name));
    }

    Set<String> localNames() {
        return visible.keySet();
    }
}
