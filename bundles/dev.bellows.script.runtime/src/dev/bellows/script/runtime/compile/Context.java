package dev.bellows.script.runtime.compile;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.script.runtime.code.Control;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Stores;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.load.SourceUnit;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Body;
import dev.bellows.script.runtime.machine.Global;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Slot;
import dev.bellows.script.symbols.CoreTypes;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.Node;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.TypedScript;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** The translation of one routine: where its text is, its variables, and the parts of the translator. */
final class Context {
    final Linker linker;
    final Machine machine;
    final SourceUnit source;
    final TypedScript script;
    final @Nullable RuntimeType owner;
    final Routine routine;
    final Coercions coercions;
    final Expressions expressions = new Expressions(this);
    final Operations operations = new Operations(this);
    final Places places = new Places(this);
    final Calls calls = new Calls(this);
    final Creations creations = new Creations(this);

    /** The innermost variable in scope. */
    @Nullable
    Local scope;

    private final Map<Symbol, Local> locals = new IdentityHashMap<>();
    private final List<Object> blank = new ArrayList<>();
    private final List<Integer> counted = new ArrayList<>();
    private int numbers;

    /** The strong locals of the innermost scope or statement. */
    private List<Integer> toRelease = new ArrayList<>();

    Context(Linker linker, SourceUnit source, TypedScript script, @Nullable RuntimeType owner, Routine routine) {
        this.linker = linker;
        this.machine = routine.machine();
        this.source = source;
        this.script = script;
        this.owner = owner;
        this.routine = routine;
        this.coercions = new Coercions(this);
        routine.parameters().forEach(this::reserve);
    }

    RuntimeType typeOf(Node node) {
        return machine.type(script.typeOf(node));
    }

    /** The core type of a kind. */
    RuntimeType type(Kind kind) {
        CoreTypes core = machine.program().core();
        return machine.type(
                switch (kind) {
                    case INT -> core.integer();
                    case BOOL -> core.bool();
                    case FLOAT -> core.floating();
                    case STRING -> core.string();
                    case VECTOR -> core.vector();
                    case TYPENAME -> core.typename();
                    case FUNCTION -> core.func();
                    case OBJECT -> core.root();
                    case ANY -> Type.Special.ANY;
                    case VOID -> Type.Special.VOID;
                });
    }

    Location locationOf(Node node) {
        return routine.location(source.lineOf(node));
    }

    /** The text of a node on one line, for a message. */
    String written(Node node) {
        return script.textOf(node).replaceAll("\\s+", " ");
    }

    /** Makes room for a variable whose place is given. */
    private void reserve(Slot slot) {
        if (slot.kind().isNumber()) {
            numbers = Math.max(numbers, slot.index() + 1);
            return;
        }
        while (blank.size() <= slot.index()) {
            blank.add(null);
        }
        blank.set(slot.index(), slot.kind().zero());
        if (slot.kind().isCounted()) {
            counted.add(slot.index());
        }
    }

    /** A new local. If it is counted, it is released when the innermost scope ends. */
    Slot slot(String name, RuntimeType type) {
        Slot slot = new Slot(name, type, type.kind().isNumber() ? numbers : blank.size());
        reserve(slot);
        if (type.kind().isCounted()) {
            toRelease.add(slot.index());
        }
        return slot;
    }

    /** A new hidden local that holds no strong reference. */
    int weakSlot() {
        blank.add(null);
        return blank.size() - 1;
    }

    /** A new hidden local whose strong reference is always taken out again, unless the script fails. */
    int passingSlot() {
        counted.add(blank.size());
        return weakSlot();
    }

    Local declare(VariableSymbol symbol, Slot slot, @Nullable Global global) {
        Local local = new Local(symbol, slot, global, scope);
        locals.put(symbol, local);
        scope = local;
        return local;
    }

    /** Takes over the variables of another routine, in the same places. */
    void inherit(List<Local> others) {
        for (Local other : others) {
            if (other.global() == null) {
                reserve(other.slot());
            }
            declare(other.symbol(), other.slot(), other.global());
        }
    }

    @Nullable
    Local local(Symbol symbol) {
        return locals.get(symbol);
    }

    /** Translates something whose strong locals, hidden ones included, are released when it ends: the latest first. */
    Action scoped(Supplier<Action> translation) {
        List<Action> releases = new ArrayList<>();
        Action action = collecting(translation, releases);
        return releases.isEmpty() ? action : new Control.Scoped(action, Control.inOrder(releases));
    }

    Term scopedCondition(Supplier<Term> translation) {
        List<Action> releases = new ArrayList<>();
        Term condition = collecting(translation, releases);
        return releases.isEmpty() ? condition : new Loads.Before(condition, Control.inOrder(releases));
    }

    private <T> T collecting(Supplier<T> translation, List<Action> releases) {
        List<Integer> outer = toRelease;
        toRelease = new ArrayList<>();
        try {
            return translation.get();
        } finally {
            toRelease.reversed().forEach(slot -> releases.add(new Stores.Release(slot)));
            toRelease = outer;
        }
    }

    /** @throws ScriptError if the checker has found an error within a node */
    void requireSound(Node node) {
        Stream<Problem> problems = Stream.concat(
                source.parsed().problems().stream(),
                script.findings().all().stream().map(Finding::problem));
        Optional<Problem> error = problems.filter(problem ->
                        problem.isError() && node.getOffset() <= problem.offset() && problem.offset() < node.getEnd())
                .findFirst();
        if (error.isPresent()) {
            throw new ScriptError(
                    ScriptError.Cause.DOES_NOT_COMPILE,
                    "this does not compile: " + error.get().message());
        }
    }

    /** Why the checker could not tell what an expression means. */
    ScriptError unknown(Node node) {
        String name = written(node);
        int end = Integer.MAX_VALUE;
        for (Node inner : source.parsed().nodes()) {
            boolean within = node.getOffset() <= inner.getOffset() && inner.getEnd() <= node.getEnd();
            if (within
                    && inner.getEnd() < end
                    && inner instanceof Named named
                    && !(inner instanceof NamedArgument)
                    && script.typeOf(inner) == Type.Special.UNKNOWN) {
                end = inner.getEnd();
                name = script.symbolOf(inner) instanceof VariableSymbol variable
                                && variable.type() == Type.Special.UNKNOWN
                        ? "the type of '" + named.getName() + "'"
                        : "'" + named.getName() + "'";
            }
        }
        return new ScriptError(
                ScriptError.Cause.DOES_NOT_COMPILE,
                name + " is not declared; if it is the game's or a dependency's, say where they are"
                        + " with --game or --with");
    }

    /** Has a statement note its line, and lets the observer see it. */
    Action at(Point point, Action statement) {
        return new Control.AtLine(point.line(), linker.observe(point, statement));
    }

    /** The same for a test. */
    Term conditionAt(Point point, Term test) {
        if (!linker.isObserved()) {
            return new Loads.After(at(point, Control.NOTHING), test);
        }
        int outcome = slot("", type(Kind.BOOL)).index();
        return new Loads.After(at(point, new Stores.LocalNumber(outcome, test)), new Loads.Local(outcome));
    }

    Point point(Node node) {
        return new Point(this, node, node.getOffset());
    }

    Action result(Operand value) {
        Operand converted = coercions.convert(value, routine.result());
        return new Control.Result(converted.retained(), converted.kind().isNumber());
    }

    Body body(Action action) {
        return new Body(
                action,
                numbers,
                blank.toArray(),
                counted.stream().mapToInt(Integer::intValue).toArray());
    }
}
