package dev.bellows.script.symbols;

import dev.bellows.script.index.ClassInfo;
import dev.bellows.script.index.FunctionInfo;
import dev.bellows.script.index.VariableInfo;
import dev.bellows.script.tree.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** One declaration of a class or enum: the original, or a {@code modded} one on top of it. */
public final class ClassLayer {
    private record Declared(List<VariableSymbol> fields, List<FunctionSymbol> methods) {}

    private final ClassSymbol symbol;
    private final ClassInfo info;
    private final Unit unit;
    private final int position;
    private @Nullable Declared declared;

    ClassLayer(ClassSymbol symbol, ClassInfo info, Unit unit, int position) {
        this.symbol = symbol;
        this.info = info;
        this.unit = unit;
        this.position = position;
    }

    public ClassSymbol symbol() {
        return symbol;
    }

    public ClassInfo info() {
        return info;
    }

    public Unit unit() {
        return unit;
    }

    /** How many layers lie beneath this one; none beneath an original, even if it is declared twice. */
    public int position() {
        return position;
    }

    public boolean isModded() {
        return info.header().has(Modifier.MODDED);
    }

    /** In the order of the text. */
    public List<VariableSymbol> fields() {
        return declared().fields();
    }

    /** In the order of the text, with constructors and destructors. */
    public List<FunctionSymbol> methods() {
        return declared().methods();
    }

    /** A modded template need not repeat its parameters. */
    public List<String> typeParameters() {
        return info.typeParameters().isEmpty() ? symbol.typeParameters() : info.typeParameters();
    }

    private synchronized Declared declared() {
        Declared known = declared;
        if (known == null) {
            List<VariableSymbol> fields = new ArrayList<>(info.fields().size());
            for (VariableInfo field : info.fields()) {
                fields.add(new VariableSymbol(field, unit, this, symbol.types()));
            }
            List<FunctionSymbol> methods = new ArrayList<>(info.methods().size());
            for (FunctionInfo method : info.methods()) {
                methods.add(new FunctionSymbol(method, unit, this, symbol.types()));
            }
            known = new Declared(fields, methods);
            declared = known;
        }
        return known;
    }
}
