package dev.bellows.script.symbols;

import dev.bellows.script.index.FunctionInfo;
import dev.bellows.script.index.Header;
import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.tree.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** A function, method, constructor or destructor. Its types are as declared, so they may hold template parameters. */
public final class FunctionSymbol implements Symbol {
    private record Signature(Type result, List<Type> parameters) {}

    private final FunctionInfo info;
    private final Unit unit;
    private final @Nullable ClassLayer layer;
    private final TypeTable types;
    /** Threads may race to fill this in; they all arrive at the same immutable value. */
    private @Nullable Signature signature;

    FunctionSymbol(FunctionInfo info, Unit unit, @Nullable ClassLayer layer, TypeTable types) {
        this.info = info;
        this.unit = unit;
        this.layer = layer;
        this.types = types;
    }

    @Override
    public Header header() {
        return info.header();
    }

    @Override
    public Unit unit() {
        return unit;
    }

    @Override
    public @Nullable ClassLayer layer() {
        return layer;
    }

    public FunctionInfo info() {
        return info;
    }

    public Type result() {
        return signature().result();
    }

    public List<Type> parameterTypes() {
        return signature().parameters();
    }

    public boolean isConstructor() {
        ClassLayer owner = layer;
        return owner != null && name().equals(owner.info().header().name());
    }

    public boolean isDestructor() {
        return name().startsWith("~");
    }

    /** Whether it can be called only on an object. */
    public boolean needsObject() {
        return layer != null && !has(Modifier.STATIC);
    }

    private Signature signature() {
        Signature known = signature;
        if (known == null) {
            List<Type> parameters = new ArrayList<>(info.parameters().size());
            for (ParameterInfo parameter : info.parameters()) {
                parameters.add(types.ofVariable(parameter.type(), layer));
            }
            known = new Signature(types.resolve(info.result(), layer), parameters);
            signature = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return info.toString();
    }
}
