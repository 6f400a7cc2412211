package dev.bellows.script.runtime.compile;

import dev.bellows.script.index.FunctionInfo;
import dev.bellows.script.runtime.code.Control;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Operation;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.load.Scripts;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Body;
import dev.bellows.script.runtime.machine.Global;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Slot;
import dev.bellows.script.runtime.machine.Translator;
import dev.bellows.script.runtime.natives.NativeBody;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Variable;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/** Gives each function its code when it is first called: a native, or the translation of its text. */
public final class Linker implements Translator {
    /** The parameters that DayZ's engine writes to although they are not marked so. */
    private static final Set<String> UNMARKED_OUTPUTS = Set.of(
            "copyarray.destArray",
            "FGets.var",
            "Serializer.Read.value_in",
            "ReadFile.param_array",
            "ParseStringEx.token",
            "JsonSerializer.ReadFromString.variable_in");

    private final Machine machine;
    private final Scripts scripts;
    private final Natives natives;
    private final List<Observer> observers;
    private final FirstValues values = new FirstValues(this);
    private @Nullable Set<String> overriddenInContainers;

    public Linker(Scripts scripts, Natives natives, List<Observer> observers) {
        this.machine = natives.machine();
        this.scripts = scripts;
        this.natives = natives;
        this.observers = observers;
    }

    Machine machine() {
        return machine;
    }

    Scripts scripts() {
        return scripts;
    }

    Natives natives() {
        return natives;
    }

    static ScriptError missingConstant(String name) {
        return new ScriptError(
                ScriptError.Cause.MISSING_NATIVE, "the value of " + name + " is the engine's, and Bellows lacks it");
    }

    Context context(Unit unit, @Nullable RuntimeType owner, Routine routine) {
        return new Context(this, scripts.source(unit), scripts.typed(unit, owner), owner, routine);
    }

    @Nullable
    RuntimeType ownerOf(Routine function) {
        ClassType owner = function.function().owner();
        return owner == null ? null : machine.type(owner);
    }

    Action observe(Point point, Action statement) {
        Action action = statement;
        for (Observer observer : point.file() == null ? List.<Observer>of() : observers) {
            action = observer.observe(point, action);
        }
        return action;
    }

    boolean isObserved() {
        return !observers.isEmpty();
    }

    @Override
    public @Nullable Path fileOf(Unit unit) {
        return scripts.fileOf(unit);
    }

    private Natives.@Nullable Entry entry(Routine function) {
        FunctionSymbol symbol = function.function().symbol();
        boolean engines = symbol.unit().isBuiltIn() || symbol.unit().origin() == Unit.Origin.GAME;
        if (!engines && !symbol.has(Modifier.PROTO)) {
            return null;
        }
        Natives.Entry entry = natives.function(function.name());
        return entry != null && (entry.replaces() || !symbol.info().hasBody()) ? entry : null;
    }

    @Override
    public boolean isNative(Routine function) {
        return entry(function) != null;
    }

    /** The native of a function if it needs no frame, or else null. */
    @Nullable
    Operation operation(Routine function) {
        Natives.Entry entry = entry(function);
        return entry == null ? null : entry.operation();
    }

    boolean fillsUnmarked(Routine function, int parameter) {
        return UNMARKED_OUTPUTS.contains(
                function.name() + "." + function.parameters().get(parameter).name());
    }

    /** A global function of the engine, or the one with a body that a mod declares in its place. */
    Routine supplied(Routine function) {
        Overload declared = function.function();
        if (declared.owner() != null || !declared.symbol().has(Modifier.PROTO)) {
            return function;
        }
        return machine.functions(function.name()).reversed().stream()
                .filter(other -> other.function().symbol().info().hasBody()
                        && other.function().takesTheSameAs(declared))
                .findFirst()
                .orElse(function);
    }

    /** Whether a method is a container's, and no class that descends from a container has one of its name. */
    boolean isNeverOverridden(Routine method) {
        Set<String> names = overriddenInContainers;
        if (names == null) {
            names = new HashSet<>();
            for (ClassSymbol type : machine.program().types().classes()) {
                if (!type.isContainer() && type.type().asContainer() != null) {
                    for (ClassLayer layer : type.layers()) {
                        for (FunctionInfo declared : layer.info().methods()) {
                            names.add(declared.header().name());
                        }
                    }
                }
            }
            overriddenInContainers = names;
        }
        ClassType owner = method.function().owner();
        return owner != null && owner.symbol().isContainer() && !names.contains(method.simpleName());
    }

    @Override
    public Body body(Routine function) {
        FunctionSymbol symbol = function.function().symbol();
        RuntimeType result = function.result();
        Natives.Entry entry = entry(function);
        if (entry != null) {
            return withoutLocals(function, new NativeBody(entry.code(), result, result.kind()));
        }
        if (symbol.has(Modifier.PROTO)) {
            return withoutLocals(function, new Loads.Failure(ScriptError.Cause.MISSING_NATIVE, missing(symbol)));
        }
        if (!symbol.info().acts()) {
            Term zero = Operand.constant(null, result).term();
            return withoutLocals(
                    function, new Control.Result(zero, result.kind().isNumber()));
        }
        return new Statements(context(symbol.unit(), ownerOf(function), function))
                .function((Function) scripts.declaration(symbol));
    }

    private static String missing(FunctionSymbol function) {
        ClassLayer layer = function.layer();
        String remedy = layer == null
                ? "declare a function of that name"
                : "override it in a 'modded class " + layer.symbol().name() + "'";
        return function.qualifiedName() + " is a native of the engine that Bellows lacks; to supply it, " + remedy
                + " among your tests";
    }

    private static Body withoutLocals(Routine function, Action action) {
        List<Slot> references = function.parameters().stream()
                .filter(slot -> !slot.kind().isNumber())
                .toList();
        return new Body(
                action,
                function.parameters().size() - references.size(),
                references.stream().map(slot -> slot.kind().zero()).toArray(),
                references.stream()
                        .filter(slot -> slot.kind().isCounted())
                        .mapToInt(Slot::index)
                        .toArray());
    }

    @Override
    public Optional<Routine> initialiser(RuntimeType type, ClassLayer layer) {
        return values.initialiser(type, layer);
    }

    @Override
    public @Nullable Object firstValue(VariableSymbol variable, @Nullable RuntimeType owner) {
        return values.of(variable, owner);
    }

    Global staticLocal(Variable variable, RuntimeType type, Context function) {
        return values.staticLocal(variable, type, function);
    }

    Operand defaultOperand(Routine function, int parameter) {
        return values.defaultOperand(function, parameter);
    }

    @Override
    public @Nullable Object defaultValue(Routine function, int parameter) {
        return values.defaultValue(function, parameter);
    }

    @Override
    public List<Instance> attributes(Symbol symbol, Predicate<ClassSymbol> wanted) {
        return values.attributes(symbol, wanted);
    }
}
