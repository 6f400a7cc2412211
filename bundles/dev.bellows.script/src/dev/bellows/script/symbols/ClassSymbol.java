package dev.bellows.script.symbols;

import dev.bellows.script.index.ClassInfo;
import dev.bellows.script.index.Header;
import dev.bellows.script.tree.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** A class or enum with all its layers. It does not change once its program is built. */
public final class ClassSymbol implements Symbol {
    /** The members of all layers by name, those of later layers first. */
    private record Table(Map<String, List<VariableSymbol>> fields, Map<String, List<FunctionSymbol>> methods) {}

    private final TypeTable types;
    private final List<ClassLayer> layers = new ArrayList<>(1);
    private final ClassInfo original;
    private final Unit unit;
    private final ClassType type;
    private @Nullable ClassType base;
    private Category category;
    private boolean partlyKnown;
    private boolean cyclic;
    private boolean tooDeep;
    private boolean handle;
    private volatile @Nullable Table table;

    ClassSymbol(ClassInfo original, Unit unit, TypeTable types) {
        this.original = original;
        this.unit = unit;
        this.types = types;
        this.category = Category.ofCoreClass(original.header().name());
        List<Type> variables = new ArrayList<>(0);
        for (String parameter : original.typeParameters()) {
            variables.add(new Type.TypeVariable(this, variables.size(), parameter));
        }
        this.type = new ClassType(this, variables, 0);
    }

    @Override
    public Header header() {
        return original.header();
    }

    @Override
    public Unit unit() {
        return unit;
    }

    /** In load order. The first is modded only when the original is absent. */
    public List<ClassLayer> layers() {
        return Collections.unmodifiableList(layers);
    }

    public boolean isEnum() {
        return original.isEnum();
    }

    public List<String> typeParameters() {
        return original.typeParameters();
    }

    /** The type of {@code this}: a template has its own parameters as arguments. */
    public ClassType type() {
        return type;
    }

    /** Null for {@code Class}, for primitives and when the base is not known. */
    public @Nullable ClassType base() {
        return base;
    }

    public Category category() {
        return category;
    }

    /** Whether its declared base leads back to it. That link is left out of the program. */
    public boolean isCyclic() {
        return cyclic;
    }

    /** Whether the link to its base is left out of the program because the chain of bases is too long. */
    public boolean isTooDeep() {
        return tooDeep;
    }

    /** Whether its values are bare pointers into the engine, which the games convert among each other and to ints. */
    public boolean isHandle() {
        return handle;
    }

    public boolean isContainer() {
        String name = name();
        return !original.typeParameters().isEmpty()
                && (name.equals("array") || name.equals("map") || name.equals("set"));
    }

    /** Whether it is the other class or inherits from it. */
    public boolean descendsFrom(ClassSymbol ancestor) {
        for (ClassSymbol step = this; step != null; step = step.baseSymbol()) {
            if (step == ancestor) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether all the members that a file could use are known, inherited ones included. An absent dependency may have
     * modded any class of another mod, or of the game apart from the types of the language.
     */
    public boolean isWhollyKnownTo(Unit user) {
        for (ClassSymbol step = this; step != null; step = step.baseSymbol()) {
            boolean moddable =
                    !user.seesAll() && step.isModdable() && !step.unit.mod().equals(user.mod());
            if (step.partlyKnown || moddable) {
                return false;
            }
        }
        return true;
    }

    private boolean isModdable() {
        boolean ofLanguage =
                category != Category.OBJECT && !isEnum() || isContainer() || base == null || name().equals("Managed");
        return !unit.isBuiltIn() && (unit.module().rank() > 0 || !ofLanguage);
    }

    /** Whether its chain of bases is known to the end, though some of their members may not be. */
    public boolean hasKnownAncestry() {
        return category != Category.OPEN;
    }

    public @Nullable ClassSymbol baseSymbol() {
        ClassType known = base;
        return known == null ? null : known.symbol();
    }

    /** The fields of a name in all layers, the latest first, without inherited ones. */
    public List<VariableSymbol> fields(String name) {
        return table().fields().getOrDefault(name, List.of());
    }

    /** The methods of a name in all layers, the latest layer first, without inherited ones. */
    public List<FunctionSymbol> methods(String name) {
        return table().methods().getOrDefault(name, List.of());
    }

    private Table table() {
        Table known = table;
        if (known == null) {
            known = new Table(
                    HashMap.newHashMap(original.fields().size()),
                    HashMap.newHashMap(original.methods().size()));
            for (ClassLayer layer : layers.reversed()) {
                for (VariableSymbol field : layer.fields()) {
                    enter(known.fields(), field);
                }
                for (FunctionSymbol method : layer.methods()) {
                    enter(known.methods(), method);
                }
            }
            table = known;
        }
        return known;
    }

    private static <S extends Symbol> void enter(Map<String, List<S>> byName, S member) {
        byName.computeIfAbsent(member.name(), _ -> new ArrayList<>(1)).add(member);
    }

    TypeTable types() {
        return types;
    }

    ClassLayer addLayer(ClassInfo info, Unit declaring) {
        ClassLayer layer =
                new ClassLayer(this, info, declaring, info.header().has(Modifier.MODDED) ? layers.size() : 0);
        layers.add(layer);
        return layer;
    }

    void setBase(@Nullable ClassType type) {
        base = type;
    }

    void setCategory(Category inherited) {
        category = inherited;
    }

    void markPartlyKnown() {
        partlyKnown = true;
    }

    void markHandle() {
        handle = true;
    }

    void cutFromBase() {
        base = null;
        tooDeep = true;
        partlyKnown = true;
        category = Category.OPEN;
    }

    void markCyclic() {
        cyclic = true;
    }

    @Override
    public String toString() {
        return name();
    }
}
