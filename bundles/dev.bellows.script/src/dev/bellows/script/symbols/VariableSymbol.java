package dev.bellows.script.symbols;

import dev.bellows.script.index.Header;
import dev.bellows.script.index.Modifiers;
import dev.bellows.script.index.VariableInfo;
import dev.bellows.script.tree.Modifier;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A global, field, enum item, parameter or local. */
public final class VariableSymbol implements Symbol {
    private final Header header;
    private final Unit unit;
    private final @Nullable ClassLayer layer;
    private final boolean local;
    private final Supplier<Type> resolver;
    /** Threads may race to fill this in; they all arrive at the same immutable value. */
    private @Nullable Type type;

    VariableSymbol(VariableInfo info, Unit unit, @Nullable ClassLayer layer, TypeTable types) {
        this(info.header(), unit, layer, false, () -> types.ofVariable(info.type(), layer));
    }

    private VariableSymbol(
            Header header, Unit unit, @Nullable ClassLayer layer, boolean local, Supplier<Type> resolver) {
        this.header = header;
        this.unit = unit;
        this.layer = layer;
        this.local = local;
        this.resolver = resolver;
    }

    /** A parameter or local. Its header has no line. */
    public static VariableSymbol local(String name, int offset, Modifiers modifiers, Unit unit, Type type) {
        return new VariableSymbol(new Header(name, offset, 0, modifiers, List.of()), unit, null, true, () -> type);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public Unit unit() {
        return unit;
    }

    @Override
    public @Nullable ClassLayer layer() {
        return layer;
    }

    public boolean isLocal() {
        return local;
    }

    /** Whether it is a field that each object has its own of. Constants need no object. */
    public boolean needsObject() {
        return layer != null && !has(Modifier.STATIC) && !has(Modifier.CONST);
    }

    /** As declared, so in a template it may hold the template's parameters. */
    public Type type() {
        Type known = type;
        if (known == null) {
            known = resolver.get();
            type = known;
        }
        return known;
    }
}
