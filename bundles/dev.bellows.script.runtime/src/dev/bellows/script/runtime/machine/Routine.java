package dev.bellows.script.runtime.machine;

import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.tree.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** A function within one run, or another piece of code that needs a frame. It is translated when first called. */
public final class Routine {
    /** How the name of the code that makes an attribute starts. The name of what has the attribute follows. */
    public static final String ATTRIBUTES = "the attributes of ";

    /** After so many calls it is worth compiling. */
    private static final int HOT = 1000;

    private final Machine machine;
    private final String name;
    private final @Nullable Overload function;
    private final @Nullable Path file;
    private final RuntimeType result;
    private final List<Slot> parameters;
    private final Function<Routine, Body> translation;
    private @Nullable Body body;
    private int calls;

    /** Code without parameters, such as the first value of a variable. */
    public Routine(String name, @Nullable Path file, RuntimeType result, Function<Routine, Body> translation) {
        this.machine = result.machine();
        this.name = name;
        this.function = null;
        this.file = file;
        this.result = result;
        this.parameters = List.of();
        this.translation = translation;
    }

    Routine(Machine machine, Overload function) {
        FunctionSymbol symbol = function.symbol();
        this.machine = machine;
        this.name = symbol.qualifiedName();
        this.function = function;
        this.file = symbol.has(Modifier.PROTO) ? null : machine.translator().fileOf(symbol.unit());
        this.result = machine.type(function.result());
        this.translation = machine.translator()::body;
        List<Slot> slots = new ArrayList<>();
        int numbers = 0;
        int references = 0;
        for (int i = 0; i < function.parameterCount(); i++) {
            RuntimeType type = machine.type(function.parameterType(i));
            slots.add(new Slot(function.parameter(i).name(), type, type.kind().isNumber() ? numbers++ : references++));
        }
        this.parameters = List.copyOf(slots);
    }

    public Machine machine() {
        return machine;
    }

    /** With its class, as in {@code Gate.Open}. */
    public String name() {
        return name;
    }

    public String simpleName() {
        return name.substring(name.indexOf('.') + 1);
    }

    /** Whether it is a function of a script or of the engine. */
    public boolean isFunction() {
        return function != null;
    }

    public Overload function() {
        return Objects.requireNonNull(function, name);
    }

    public boolean needsObject() {
        return isFunction() && function().symbol().needsObject();
    }

    public RuntimeType result() {
        return result;
    }

    /** They take the first places of a frame, in their order. */
    public List<Slot> parameters() {
        return parameters;
    }

    public boolean isOutput(int parameter) {
        return function().parameter(parameter).modifiers().isOutput();
    }

    public Location location(int line) {
        return new Location(name, file, line);
    }

    /** Whether calling it does anything. */
    boolean acts() {
        return function().symbol().info().acts() || machine.translator().isNative(this);
    }

    boolean overrides(Routine other) {
        FunctionSymbol own = function().symbol();
        boolean hidden = other.function().symbol().has(Modifier.PRIVATE) && !own.has(Modifier.OVERRIDE);
        if (this == other || hidden || !own.needsObject()) {
            return this == other;
        }
        return result.kind().isNumber() == other.result.kind().isNumber()
                && function().takesTheSameAs(other.function())
                && IntStream.range(0, parameters.size())
                        .allMatch(i -> parameters.get(i).index()
                                == other.parameters.get(i).index());
    }

    /** Its code for one more call. */
    public Body body() {
        Body known = body;
        return known != null && calls >= HOT ? known : warmUp();
    }

    private Body warmUp() {
        Body known = translated();
        if (++calls == HOT) {
            known = new Body(Specialiser.of(known.action()), known.blank(), known.counted());
            body = known;
        }
        return known;
    }

    Body translated() {
        Body known = body;
        if (known == null) {
            known = translation.apply(this);
            body = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return name;
    }
}
