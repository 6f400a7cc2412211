package dev.bellows.script.symbols;

import dev.bellows.script.index.Header;
import dev.bellows.script.index.TypeName;
import dev.bellows.script.index.VariableInfo;
import org.eclipse.jdt.annotation.Nullable;

/** A typedef. */
public final class AliasSymbol implements Symbol {
    private final VariableInfo info;
    private final Unit unit;
    private @Nullable Type target;
    private boolean cyclic;

    AliasSymbol(VariableInfo info, Unit unit) {
        this.info = info;
        this.unit = unit;
    }

    @Override
    public Header header() {
        return info.header();
    }

    @Override
    public Unit unit() {
        return unit;
    }

    public TypeName written() {
        return info.type();
    }

    public Type target() {
        Type known = target;
        return known == null ? Type.Special.UNKNOWN : known;
    }

    /** Whether it is defined by way of itself. */
    public boolean isCyclic() {
        return cyclic;
    }

    boolean isResolved() {
        return target != null;
    }

    void resolve(Type type) {
        target = type;
    }

    void markCyclic() {
        cyclic = true;
    }
}
