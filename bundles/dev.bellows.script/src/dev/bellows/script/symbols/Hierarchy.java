package dev.bellows.script.symbols;

import dev.bellows.core.io.Limits;
import dev.bellows.script.index.ClassInfo;
import dev.bellows.script.index.TypeName;
import dev.bellows.script.tree.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** Builds the classes of a program: stacks modded layers on their originals, and then links each to its base. */
final class Hierarchy {
    private final TypeTable types;

    private final List<ClassSymbol> all = new ArrayList<>();
    /** Classes whose name another, quite different, class has too. */
    private final List<ClassSymbol> ambiguous = new ArrayList<>();

    Hierarchy(TypeTable types) {
        this.types = types;
    }

    /** Returns the layers of each file in the order of its text. Originals go first, wherever their files lie. */
    Map<Unit, List<ClassLayer>> enterClasses(List<Unit> units) {
        Map<ClassInfo, ClassLayer> originals = new IdentityHashMap<>();
        for (Unit unit : units) {
            for (ClassInfo info : unit.symbols().classes()) {
                boolean superseded =
                        unit.isBuiltIn() && types.classNamed(info.header().name()) != null;
                if (!info.header().has(Modifier.MODDED) && !superseded) {
                    originals.put(info, original(info, unit));
                }
            }
        }
        Map<Unit, List<ClassLayer>> layers = new HashMap<>();
        for (Unit unit : units) {
            List<ClassLayer> own = new ArrayList<>();
            for (ClassInfo info : unit.symbols().classes()) {
                ClassLayer layer = info.header().has(Modifier.MODDED) ? modded(info, unit) : originals.get(info);
                if (layer != null) {
                    own.add(layer);
                }
            }
            layers.put(unit, own);
        }
        return layers;
    }

    private ClassLayer original(ClassInfo info, Unit unit) {
        ClassSymbol earlier = types.classNamed(info.header().name());
        if (earlier != null && isAlike(earlier.layers().getFirst().info(), info)) {
            // Either could be the one that its users mean, so they get the members of both.
            return addLayer(earlier, info, unit);
        }
        if (earlier != null) {
            ambiguous.add(earlier);
        }
        ClassSymbol symbol = new ClassSymbol(info, unit, types);

        types.enter(symbol);
        all.add(symbol);
        return addLayer(symbol, info, unit);
    }

    private static boolean isAlike(ClassInfo one, ClassInfo other) {
        return one.isEnum() == other.isEnum()
                && Objects.equals(one.base(), other.base())
                && one.typeParameters().equals(other.typeParameters());
    }

    private @Nullable ClassLayer modded(ClassInfo info, Unit unit) {
        ClassSymbol symbol = classBehind(info.header().name());
        if (symbol != null) {
            return addLayer(symbol, info, unit);
        }
        return unit.isBuiltIn() ? null : original(info, unit);
    }

    /** A class may be modded under the name of a typedef for it. */
    private @Nullable ClassSymbol classBehind(String name) {
        String current = name;
        for (int step = 0; step < Limits.NESTING; step++) {
            ClassSymbol symbol = types.classNamed(current);
            AliasSymbol alias = types.aliasNamed(current);
            if (symbol != null || alias == null || !alias.written().arguments().isEmpty()) {
                return symbol;
            }
            current = alias.written().name();
        }
        return null;
    }

    private static ClassLayer addLayer(ClassSymbol symbol, ClassInfo info, Unit unit) {
        if (!unit.symbols().isSound()) {
            symbol.markPartlyKnown();
        }
        return symbol.addLayer(info, unit);
    }

    /** @param implicitBase the base of a class that names none */
    void link(CoreTypes core, ClassType implicitBase) {
        for (ClassSymbol symbol : all) {
            if (symbol.category() == Category.OBJECT && symbol != core.root().symbol()) {
                link(symbol, core, implicitBase);
            }
        }
        for (ClassSymbol symbol : all) {
            ClassSymbol top = farthestAncestor(symbol);
            if (top.base() != null) {
                top.cutFromBase();
            }
        }
        for (ClassSymbol symbol : ambiguous) {
            symbol.markPartlyKnown();
            symbol.setCategory(Category.OPEN);
        }
        for (ClassSymbol symbol : all) {
            ClassSymbol top = symbol;
            for (ClassSymbol step = symbol; step != null && top.hasKnownAncestry(); step = step.baseSymbol()) {
                top = step;
                if (isHandle(step)) {
                    symbol.markHandle();
                }
            }
            symbol.setCategory(symbol.isEnum() ? Category.INT : top.category());
        }
    }

    /** The top of a chain of bases, or the class at the limit of its length. */
    private static ClassSymbol farthestAncestor(ClassSymbol symbol) {
        ClassSymbol top = symbol;
        for (int step = 0; step < Limits.NESTING; step++) {
            ClassSymbol base = top.baseSymbol();
            if (base == null) {
                break;
            }
            top = base;
        }
        return top;
    }

    /** The base that the original names, or else one that the engine is known to give it. */
    private @Nullable TypeName writtenBase(ClassSymbol symbol) {
        TypeName written = symbol.layers().getFirst().info().base();
        ClassLayer last = symbol.layers().getLast();
        TypeName supplied = last.unit().isBuiltIn() ? last.info().base() : null;
        return written == null && supplied != null && types.classNamed(supplied.name()) != null ? supplied : written;
    }

    private boolean isHandle(ClassSymbol symbol) {
        AliasSymbol alias = types.aliasNamed(symbol.name());
        return symbol.name().equals("pointer") || alias != null && alias.target() instanceof Type.StaticArray;
    }

    private void link(ClassSymbol symbol, CoreTypes core, ClassType implicitBase) {
        ClassLayer first = symbol.layers().getFirst();
        TypeName written = writtenBase(symbol);
        AliasSymbol alias = types.aliasNamed(symbol.name());
        Type base;
        if (written != null) {
            base = types.resolve(written, first);
        } else if (first.isModded()) {
            base = Type.Special.UNKNOWN;
        } else if (alias != null) {
            base = alias.target() instanceof Type.StaticArray ? core.root() : alias.target();
        } else {
            boolean basic = symbol == core.managed().symbol() || isHandle(symbol);
            base = symbol.isEnum() ? core.integer() : basic ? core.root() : implicitBase;
        }
        if (first.isModded()) {
            symbol.markPartlyKnown();
        }
        if (base instanceof ClassType known && farthestAncestor(known.symbol()) != symbol) {
            symbol.setBase(known);
            return;
        }
        if (base instanceof ClassType) {
            symbol.markCyclic();
        }
        symbol.markPartlyKnown();
        symbol.setCategory(Category.OPEN);
    }
}
