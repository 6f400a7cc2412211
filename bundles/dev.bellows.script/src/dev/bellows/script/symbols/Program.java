package dev.bellows.script.symbols;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.index.FunctionInfo;
import dev.bellows.script.index.TypeName;
import dev.bellows.script.index.VariableInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** The files that are compiled together, in load order. It never changes, and threads may share it. */
public final class Program {
    private final Dialect dialect;

    private final List<Unit> units;
    private final TypeTable types = new TypeTable();
    private final Map<String, List<FunctionSymbol>> functions = new HashMap<>();
    private final Map<String, VariableSymbol> variables = new HashMap<>();
    private final Map<Unit, Declared> declared = new HashMap<>();
    private final Set<String> doubtfulNames = new HashSet<>();
    private final Map<String, List<TypeName>> instances = new HashMap<>();
    private final CoreTypes core;

    /** Built-in declarations fill in whatever core types and engine names the files lack. */
    public Program(Dialect dialect, List<Unit> files) {
        this.dialect = dialect;

        List<Unit> all = new ArrayList<>(files);
        all.addAll(BuiltIns.of(dialect));
        this.units = List.copyOf(all);
        Map<Unit, List<AliasSymbol>> typedefs = new HashMap<>();
        for (Unit unit : units) {
            typedefs.put(unit, enterTypedefs(unit));
        }
        Hierarchy hierarchy = new Hierarchy(types);
        Map<Unit, List<ClassLayer>> classes = hierarchy.enterClasses(units);
        for (Unit unit : units) {
            List<AliasSymbol> aliases = typedefs.getOrDefault(unit, List.of());
            aliases.forEach(types::targetOf);
            declared.put(
                    unit,
                    new Declared(
                            classes.getOrDefault(unit, List.of()),
                            aliases,
                            enterFunctions(unit),
                            enterVariables(unit)));
            doubtfulNames.addAll(unit.symbols().doubtfulNames());
            for (TypeName instance : unit.symbols().instances()) {
                instances
                        .computeIfAbsent(instance.name(), _ -> new ArrayList<>())
                        .add(instance);
            }
        }
        this.core = CoreTypes.of(types);
        hierarchy.link(core, isDayZ() ? core.root() : core.managed());
    }

    private List<AliasSymbol> enterTypedefs(Unit unit) {
        List<AliasSymbol> aliases = new ArrayList<>(0);
        for (VariableInfo info : unit.symbols().typedefs()) {
            AliasSymbol alias = new AliasSymbol(info, unit);
            types.enter(alias);
            aliases.add(alias);
        }
        return aliases;
    }

    private List<FunctionSymbol> enterFunctions(Unit unit) {
        List<FunctionSymbol> symbols = new ArrayList<>(0);
        for (FunctionInfo info : unit.symbols().functions()) {
            List<FunctionSymbol> overloads =
                    functions.computeIfAbsent(info.header().name(), _ -> new ArrayList<>(1));
            if (!unit.isBuiltIn() || overloads.isEmpty()) {
                symbols.add(new FunctionSymbol(info, unit, null, types));
                overloads.add(symbols.getLast());
            }
        }
        return symbols;
    }

    private List<VariableSymbol> enterVariables(Unit unit) {
        List<VariableSymbol> symbols = new ArrayList<>(0);
        for (VariableInfo info : unit.symbols().variables()) {
            symbols.add(new VariableSymbol(info, unit, null, types));
            variables.putIfAbsent(info.header().name(), symbols.getLast());
        }
        return symbols;
    }

    public Dialect dialect() {
        return dialect;
    }

    public boolean isDayZ() {
        return dialect == Dialect.DAYZ;
    }

    public List<Unit> units() {
        return units;
    }

    public TypeTable types() {
        return types;
    }

    public CoreTypes core() {
        return core;
    }

    /** The symbols of one of this program's files. */
    public Declared declaredIn(Unit unit) {
        return Objects.requireNonNull(declared.get(unit), unit.path());
    }

    /** The global functions of a name, in load order. */
    public List<FunctionSymbol> functions(String name) {
        return functions.getOrDefault(name, List.of());
    }

    /** The first global variable of a name. */
    public @Nullable VariableSymbol variable(String name) {
        return variables.get(name);
    }

    public Set<String> functionNames() {
        return Collections.unmodifiableSet(functions.keySet());
    }

    public Set<String> variableNames() {
        return Collections.unmodifiableSet(variables.keySet());
    }

    /** Whether a file with syntax errors may have been meant to declare a name. */
    public boolean isDoubtful(String name) {
        return doubtfulNames.contains(name);
    }

    /** The instances of a template that any file mentions, some of them more than once. */
    public List<ClassType> instancesOf(ClassSymbol template) {
        List<ClassType> found = new ArrayList<>();
        for (TypeName written : instances.getOrDefault(template.name(), List.of())) {
            if (types.resolve(written, null) instanceof ClassType instance && instance.symbol() == template) {
                found.add(instance);
            }
        }
        return found;
    }
}
