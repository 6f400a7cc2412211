package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.code.Builds;
import dev.bellows.script.runtime.code.Invocation;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Operation;
import dev.bellows.script.runtime.code.Stores;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.code.Transfer;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Super;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/** Translates calls, and functions that are used as values. */
final class Calls {
    /** The engine's methods that change the string or vector that they are called on. */
    private static final Set<String> CHANGING = Set.of(
            "Replace",
            "ToLower",
            "ToUpper",
            "TrimInPlace",
            "Normalize",
            "NormalizeSize",
            "Set",
            "OldSet",
            "Insert",
            "ParseStringEx");

    /** What a function is called on: a value, and for a value that the function may change, its place. */
    private record Receiver(
            Operand value, boolean virtual, @Nullable Place place) {}

    private final Context context;

    Calls(Context context) {
        this.context = context;
    }

    Operand call(Call call) {
        return call(call, false);
    }

    Action thread(Expression written) {
        if (!(written instanceof Call call) || context.script.overloadOf(call) == null) {
            throw context.unknown(written);
        }
        return context.coercions.discarded(call(call, true));
    }

    private Operand call(Call call, boolean thread) {
        Expression callee = call.getCallee();
        if (context.script.typeOf(callee) instanceof Type.TypeValue made) {
            return context.creations.construct(call, context.machine.type(made.named()), call.getArguments());
        }
        if (isDropped(call)) {
            return Operand.constant(null, context.typeOf(call));
        }
        Overload chosen = context.script.overloadOf(call);
        if (chosen == null) {
            return ofValue(call);
        }
        Routine routine = context.linker.supplied(context.machine.routine(chosen));
        if (chosen.symbol().has(Modifier.PROTO) && routine.name().equals("Class.Cast")) {
            return context.coercions.narrowed(
                    context.expressions.operand(call.getArguments().getFirst()), context.typeOf(call));
        }
        if (routine.name().equals("Class.StaticType") && callee instanceof MemberAccess member) {
            Type receiver = context.script.typeOf(member.getReceiver());
            return context.expressions.constant(
                    context.machine.type(receiver instanceof Type.TypeValue value ? value.named() : receiver),
                    Kind.TYPENAME);
        }
        List<Action> before = new ArrayList<>();
        Receiver receiver = receiver(callee, routine, before);
        if (routine.name().equals("int.ToString")
                && call.getArguments().isEmpty()
                && context.linker.isNative(routine)) {
            return Coercions.after(before, context.coercions.convert(receiver.value(), routine.result()));
        }
        ArgumentList arguments = new ArgumentList(context, routine, !thread);
        arguments.addWritten(call.getArguments(), before);
        if (thread) {
            before.add(new Invocation.Launch(invocation(routine, receiver, arguments)));
            return Coercions.after(before, context.expressions.nothing());
        }
        return Coercions.after(before, emit(routine, receiver, arguments));
    }

    /** The games drop a call through {@code super} of a method that does nothing, even if its arguments are wrong. */
    private boolean isDropped(Call call) {
        return call.getCallee() instanceof MemberAccess member
                && member.getReceiver() instanceof Super
                && context.script.symbolOf(member) instanceof FunctionSymbol method
                && !method.info().acts()
                && !method.has(Modifier.PROTO)
                && context.linker.natives().function(method.qualifiedName()) == null;
    }

    /** A virtual call with arguments that are already translated. */
    Operand method(Routine routine, Operand object, List<Operand> given) {
        return withValues(routine, object, true, given);
    }

    Operand withValues(Routine routine, Operand object, boolean virtual, List<Operand> given) {
        ArgumentList arguments = new ArgumentList(context, routine, false);
        arguments.addValues(given);
        return emit(routine, new Receiver(object, virtual && object.kind() == Kind.OBJECT, null), arguments);
    }

    /** A call of exactly this routine on an object, with the arguments of the text. */
    Operand withWritten(Routine routine, Operand object, List<Expression> written) {
        List<Action> before = new ArrayList<>();
        ArgumentList arguments = new ArgumentList(context, routine, true);
        arguments.addWritten(written, before);
        return Coercions.after(before, emit(routine, new Receiver(object, false, null), arguments));
    }

    private Receiver receiver(Expression callee, Routine routine, List<Action> before) {
        Expression written = callee instanceof MemberAccess member ? member.getReceiver() : null;
        boolean isType = written != null && context.script.typeOf(written) instanceof Type.TypeValue;
        if (!routine.needsObject()) {
            if (written != null && !isType && !(written instanceof Super)) {
                before.add(context.coercions.discarded(context.expressions.operand(written)));
            }
            return new Receiver(context.expressions.nothing(), false, null);
        }
        RuntimeType owner =
                context.machine.type(Objects.requireNonNull(routine.function().owner()));
        boolean changes = owner.kind() != Kind.OBJECT
                && (CHANGING.contains(routine.simpleName())
                        || routine.function().symbol().info().acts());
        if (written == null || written instanceof Super || isType && owner.kind() != Kind.TYPENAME) {
            if (context.owner == null) {
                throw context.unknown(callee);
            }
            Place self = context.places.self();
            return new Receiver(self.read(), written == null && owner.kind() == Kind.OBJECT, changes ? self : null);
        }
        if (owner.isWorldOrHandle()) {
            return new Receiver(context.expressions.operand(written), true, null);
        }
        if (owner.kind() == Kind.OBJECT) {
            return new Receiver(context.places.object(written, null), true, null);
        }
        if (changes && context.places.isStorage(written)) {
            Place place = context.places.of(written, before);
            return new Receiver(place.read(), false, place);
        }
        return new Receiver(context.expressions.converted(written, owner), false, null);
    }

    private Operand emit(Routine routine, Receiver receiver, ArgumentList arguments) {
        boolean direct = receiver.place() == null
                && arguments.areOnlyValues()
                && (!receiver.virtual() || context.linker.isNeverOverridden(routine));
        Operation operation = direct ? context.linker.operation(routine) : null;
        List<Operand> operands = new ArrayList<>(routine.needsObject() ? List.of(receiver.value()) : List.of());
        operands.addAll(arguments.values());
        if (operation != null && operands.size() <= 3) {
            return inline(routine, operation, operands);
        }
        RuntimeType result = routine.result();
        return new Operand(
                invocation(routine, receiver, arguments), result, result.kind().isCounted());
    }

    private Operand inline(Routine routine, Operation operation, List<Operand> operands) {
        IntFunction<Term> term =
                index -> context.coercions.borrowed(operands.get(index)).term();
        boolean number = !operands.isEmpty() && operands.getLast().kind().isNumber();
        RuntimeType result = routine.result();
        return switch (routine.name()) {
            case "array.Count" -> new Operand(new Loads.Count(term.apply(0)), result);
            case "array.Get" -> new Operand(new Loads.Element(term.apply(0), term.apply(1)), result);
            case "array.Insert" -> new Operand(new Stores.Append(term.apply(0), term.apply(1), number), result);
            case "array.Set" ->
                Coercions.after(
                        List.of(new Stores.Element(term.apply(0), term.apply(1), term.apply(2), number)),
                        context.expressions.nothing());
            default -> context.coercions.applied(operation, result, operands.toArray(Operand[]::new));
        };
    }

    private Invocation invocation(Routine routine, Receiver receiver, ArgumentList arguments) {
        Term self = context.coercions.boxed(receiver.value());
        List<Transfer> after = new ArrayList<>();
        Place changed = receiver.place();
        if (changed != null) {
            int slot = context.weakSlot();
            Operand value = new Operand(new Loads.Local(slot), context.type(Kind.ANY));
            after.add(new Transfer.SelfOut(slot));
            after.add(new Transfer.InCaller(changed.write(context.coercions.convert(value, changed.type()))));
        }
        after.addAll(arguments.afterwards());
        Invocation.Target target = receiver.virtual() ? new Invocation.Virtual(routine) : new Invocation.Fixed(routine);
        return new Invocation(context.machine, target, self, arguments.passing(), Transfer.inOrder(after));
    }

    /** A call of a variable that holds a function. */
    private Operand ofValue(Call call) {
        Type callee = context.script.typeOf(call.getCallee());
        if (!(callee instanceof ClassType) || Kind.of(callee) != Kind.FUNCTION) {
            throw context.unknown(call);
        }
        Term function = new Loads.Present(
                context.expressions.term(call.getCallee(), Kind.FUNCTION), context.written(call.getCallee()));
        List<Term> arguments = call.getArguments().stream()
                .map(argument -> context.expressions.term(argument, Kind.ANY))
                .toList();
        return new Operand(new Invocation.Indirect(function, arguments), context.type(Kind.ANY), true);
    }

    /** The function that a name means, even if a variable of another type or a type has that name too. */
    Optional<Operand> functionValue(Expression written) {
        Type type = context.script.typeOf(written);
        boolean isVariable = type instanceof ClassType && Kind.of(type) == Kind.FUNCTION;
        if (!(written instanceof Name || written instanceof MemberAccess) || isVariable) {
            return Optional.empty();
        }
        String name = ((Named) written).getName();
        Expression receiver = written instanceof MemberAccess member ? member.getReceiver() : null;
        Type holder = receiver == null ? null : context.script.typeOf(receiver);
        RuntimeType owner = holder == null
                ? context.owner
                : context.machine.type(holder instanceof Type.TypeValue value ? value.named() : holder);
        List<Routine> candidates = new ArrayList<>(owner == null ? List.of() : owner.methods(name));
        if (receiver == null) {
            candidates.addAll(context.machine.functions(name).reversed());
        }
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Routine routine = candidates.getFirst();
        Term object;
        if (!routine.needsObject()) {
            object = new Loads.Constant(null);
        } else if (receiver == null || holder instanceof Type.TypeValue) {
            object = new Loads.Self();
        } else {
            object = context.coercions.boxed(context.places.object(receiver, null));
        }
        return Optional.of(new Operand(
                new Builds.Bound(routine, object, !(receiver instanceof Super)), context.type(Kind.FUNCTION)));
    }
}
