package dev.bellows.script.runtime.machine;

import dev.bellows.script.symbols.CoreTypes;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** One run of a program: its types, functions, globals and objects. Its methods are for the thread that runs it. */
public final class Machine {
    /** How many calls may nest. */
    public static final int DEEPEST = 10_000;

    private record Member(VariableSymbol variable, @Nullable RuntimeType owner) {}

    private final Program program;
    private final Output output;

    private final Heap heap = new Heap();
    private final Scheduler scheduler;
    private final Map<Type, RuntimeType> types = new HashMap<>();
    private final Map<Overload, Routine> routines = new HashMap<>();
    private final Map<Member, Global> globals = new HashMap<>();
    private final List<Global> initialised = new ArrayList<>();
    private final Routine host;
    private final AtomicReference<ScriptError> interruption = new AtomicReference<>();
    private volatile boolean cancelled;

    /** Lowered to stop the script: every call and every turn of a loop compares its depth with this. */
    private volatile int depthLimit = DEEPEST;

    private Frame top;
    private @Nullable Translator translator;
    private Runnable onHalt = () -> {};

    /** It must be linked before it can run anything. */
    public Machine(Program program, Output output) {
        this.program = program;
        this.output = output;

        this.host = new Routine(
                "", null, type(Type.Special.VOID), _ -> new Body(_ -> Action.NEXT, 0, new Object[0], new int[0]));
        this.top = hostFrame();
        this.scheduler = new Scheduler(this);
    }

    public Program program() {
        return program;
    }

    /** @param halt what happens when a script asks for a debugger to stop it */
    public void link(Translator code, Runnable halt) {
        translator = code;
        onHalt = halt;
    }

    public Translator translator() {
        return Objects.requireNonNull(translator);
    }

    public void halt() {
        onHalt.run();
    }

    public Heap heap() {
        return heap;
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    public Output output() {
        return output;
    }

    /** Prints a script's string. */
    public void print(String bytes) {
        output.print(Utf8.decode(bytes));
    }

    public RuntimeType type(Type type) {
        RuntimeType known = types.get(type);
        if (known == null) {
            known = new RuntimeType(this, type);
            types.put(type, known);
        }
        return known;
    }

    /** The class, enum or typedef of a name, or null. */
    public @Nullable RuntimeType findType(String name) {
        Type type = program.types().named(name, null);
        return type == null ? null : type(type);
    }

    public RuntimeType type(String name) {
        RuntimeType type = findType(name);
        if (type == null) {
            throw new ScriptError("there is no type " + name);
        }
        return type;
    }

    /** The type of a boxed value. */
    public RuntimeType typeOf(@Nullable Object value) {
        CoreTypes core = program.core();
        return value instanceof Instance object
                ? object.type()
                : type(
                        switch (value) {
                            case Integer _ -> core.integer();
                            case Float _ -> core.floating();
                            case Boolean _ -> core.bool();
                            case String _ -> core.string();
                            case Vector3 _ -> core.vector();
                            case RuntimeType _ -> core.typename();
                            case Callback _ -> core.func();
                            case null, default -> Type.Special.NULL;
                        });
    }

    public Routine routine(Overload function) {
        Routine known = routines.get(function);
        if (known == null) {
            known = new Routine(this, function);
            routines.put(function, known);
        }
        return known;
    }

    /** The global functions of a name. */
    public List<Routine> functions(String name) {
        return program.functions(name).stream()
                .map(function -> routine(new Overload(function, null)))
                .toList();
    }

    public Global global(Field field) {
        return global(field.symbol(), field.owner(), field.type(), field.strong());
    }

    public Global global(VariableSymbol variable) {
        RuntimeType type = type(variable.type());
        return global(variable, null, type, variable.header().modifiers().isStrong() || type.isStaticArray());
    }

    private Global global(VariableSymbol variable, @Nullable RuntimeType owner, RuntimeType type, boolean strong) {
        return globals.computeIfAbsent(
                new Member(variable, owner),
                _ -> new Global(
                        variable.qualifiedName(),
                        type,
                        strong,
                        () -> translator().firstValue(variable, owner)));
    }

    void initialised(Global global) {
        initialised.add(global);
    }

    // Calls

    /** The innermost frame of the running thread. */
    public Frame top() {
        return top;
    }

    void setTop(Frame frame) {
        top = frame;
    }

    Frame hostFrame() {
        return new Frame(host, host.translated(), null);
    }

    /** Runs a call whose arguments are in place. A failure leaves the frames as they were, for {@link #attempt}. */
    public void enter(Frame caller, Frame callee, Body body) {
        callee.caller = caller;
        callee.depth = caller.depth + 1;
        poll(callee);
        top = callee;
        body.action().run(callee);
        top = caller;
    }

    /** Stops the script if it has been interrupted or has gone too deep. */
    public void poll(Frame frame) {
        if (frame.depth > depthLimit) {
            trap(frame);
        }
    }

    private void trap(Frame frame) {
        if (cancelled) {
            throw new ScriptError(ScriptError.Cause.CANCELLED, "the run was ended");
        }
        if (frame.depth <= DEEPEST && trace().isEmpty()) {
            // Between threads and delayed calls there is no place to name, so the next script that runs is stopped.
            return;
        }
        depthLimit = DEEPEST;
        ScriptError pending = interruption.getAndSet(null);
        if (pending != null || cancelled) {
            depthLimit = cancelled ? -1 : DEEPEST;
            throw pending != null ? pending : new ScriptError(ScriptError.Cause.CANCELLED, "the run was ended");
        }
        if (frame.depth > DEEPEST) {
            throw new ScriptError(
                    "stack overflow: more than " + DEEPEST + " calls nest, so the recursion seems endless");
        }
    }

    /** Has the script fail at its next call or turn of a loop; null takes that back. Any thread may call this. */
    public void interrupt(@Nullable ScriptError error) {
        interruption.set(error);
        depthLimit = -1;
    }

    /** Has all script code fail from now on. Any thread may call this. */
    public void cancel() {
        cancelled = true;
        depthLimit = -1;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Runs a routine that takes no arguments and gives no object. */
    public void run(Routine routine, @Nullable Object self) {
        Body body = routine.body();
        enter(top, new Frame(routine, body, self), body);
    }

    /**
     * Calls exactly this routine with boxed arguments, which are converted. Spare ones are ignored, missing ones get
     * their defaults, and outputs are written back into the array. An object that is returned lives at least as long
     * as the current native call.
     */
    public @Nullable Object invoke(Routine routine, @Nullable Object self, @Nullable Object... arguments) {
        Body body = routine.body();
        Frame callee = new Frame(routine, body, self);
        List<Slot> parameters = routine.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            callee.set(
                    parameters.get(i),
                    i < arguments.length ? arguments[i] : translator().defaultValue(routine, i));
        }
        if (parameters.stream().anyMatch(parameter -> parameter.kind() == Kind.ANY)) {
            callee.setGiven(Arrays.stream(arguments)
                    .map(value -> new Given(typeOf(value), ""))
                    .toList());
        }
        enter(top, callee, body);
        for (int i = 0; i < parameters.size(); i++) {
            if (i < arguments.length && routine.isOutput(i)) {
                arguments[i] = hold(callee.get(parameters.get(i)));
            }
            if (parameters.get(i).kind().isCounted()) {
                callee.release(parameters.get(i).index());
            }
        }
        Kind kind = routine.result().kind();
        if (callee.result instanceof Instance object) {
            top.hold(object);
        }
        return kind.isNumber() ? kind.box(callee.number) : Values.live(callee.result);
    }

    /** Calls the method of a name that suits the arguments: on an object, or with a type a static one. */
    public @Nullable Object call(Object receiver, String method, @Nullable Object... arguments) {
        RuntimeType type = receiver instanceof RuntimeType named ? named : typeOf(receiver);
        Routine routine = choose(type.methods(method), arguments);
        if (routine == null) {
            throw new ScriptError(type + " has no method '" + method + "'");
        }
        return invoke(routine, routine.needsObject() ? receiver : null, arguments);
    }

    /** The first that takes the arguments, or else the first of all; null when there is none. */
    public static @Nullable Routine choose(List<Routine> candidates, @Nullable Object... arguments) {
        for (Routine candidate : candidates) {
            List<Slot> parameters = candidate.parameters();
            if (arguments.length <= parameters.size()
                    && IntStream.range(0, parameters.size())
                            .allMatch(i -> i < arguments.length
                                    ? parameters.get(i).type().accepts(arguments[i])
                                    : candidate.function().parameter(i).isOptional())) {
                return candidate;
            }
        }
        return candidates.isEmpty() ? null : candidates.getFirst();
    }

    /** Keeps a value alive until the current native call ends. */
    public @Nullable Object hold(@Nullable Object value) {
        if (value instanceof Instance object) {
            object.retain();
            top.hold(object);
        }
        return value;
    }

    /** Runs Java code in a frame of its own, so that what it holds is released when it ends. */
    public void holding(Runnable work) {
        Frame frame = hostFrame();
        frame.caller = top;
        frame.depth = top.depth;
        top = frame;
        work.run();
        frame.releaseHeld();
        top = Objects.requireNonNull(frame.caller);
    }

    // Objects

    /** Does what {@code new} does. The object lives at least as long as the current native call. */
    public Instance create(RuntimeType type, @Nullable Object... arguments) {
        Instance object = blank(type);
        initialise(object);
        for (Routine constructor : type.layout().constructors) {
            int suitable = 0;
            while (suitable
                            < Math.min(
                                    arguments.length, constructor.parameters().size())
                    && constructor.parameters().get(suitable).type().accepts(arguments[suitable])) {
                suitable++;
            }
            invoke(constructor, object, Arrays.copyOf(arguments, suitable));
        }
        return object;
    }

    /** The same without running any script, so that all fields are zero. */
    public Instance blank(RuntimeType type) {
        if (type.kind() != Kind.OBJECT) {
            throw new ScriptError("an object of " + type + " cannot be made");
        }
        List<Location> trace = trace();
        Instance object = heap.allocate(
                type,
                trace.stream()
                        .filter(place -> place.file() != null)
                        .findFirst()
                        .orElse(new Location(type.name(), null, 0)));
        top.hold(object);
        return object;
    }

    /** Gives the fields of a new object their first values. */
    public void initialise(Instance object) {
        for (Routine initialiser : object.layout.initialisers()) {
            run(initialiser, object);
        }
    }

    /** Those that run when an object of a type is made, in their order. */
    public static List<Routine> constructors(RuntimeType type) {
        return List.of(type.layout().constructors);
    }

    /** The same for the code that gives its fields their first values. */
    public static List<Routine> initialisers(RuntimeType type) {
        return type.layout().initialisers();
    }

    // Failures and the end

    /** The frames of the running thread, innermost first. */
    public List<Location> trace() {
        List<Location> trace = new ArrayList<>();
        for (Frame frame = top; frame != null; frame = frame.caller) {
            if (frame.routine != host) {
                trace.add(frame.location());
            }
        }
        return trace;
    }

    /** Runs Java code that calls scripts. If they fail, releases what their frames held and returns the error. */
    public Optional<ScriptError> attempt(Runnable work) {
        Frame base = top;
        try {
            holding(work);
            return Optional.empty();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            Frame failed = top;
            ScriptError error = ScriptError.of(failure).at(trace());
            top = base;
            for (Frame frame = failed; frame != null && frame != base; frame = frame.caller) {
                abandon(frame, base);
            }
            return Optional.of(error);
        }
    }

    private void abandon(Frame frame, Frame base) {
        try {
            int[] counted = frame.routine.translated().counted();
            for (int i = counted.length - 1; i >= 0; i--) {
                frame.release(counted[i]);
            }
            frame.releaseHeld();
        } catch (RuntimeException | StackOverflowError _) {
            // A destructor that fails now only suffers from the first error, which is the one to report.
            top = base;
        }
    }

    /** Releases the globals, the latest first. */
    public void releaseGlobals() {
        while (!initialised.isEmpty()) {
            Global global = initialised.removeLast();
            if (global.isStrong()) {
                global.set(null);
            }
        }
    }

    /** The cycles among the objects that are alive. */
    public List<Leak> leaks() {
        return Cycles.among(heap.living());
    }
}
