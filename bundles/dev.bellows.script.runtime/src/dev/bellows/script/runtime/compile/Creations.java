package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.code.Builds;
import dev.bellows.script.runtime.code.Invocation;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Stores;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.code.Transfer;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.Fit;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.BraceList;
import dev.bellows.script.tree.Dimension;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/** Translates what makes objects: {@code new}, brace lists and the declarations of variables. */
final class Creations {
    private final Context context;

    Creations(Context context) {
        this.context = context;
    }

    /** Whether a variable of a type has an array of its own, into which assignments copy. Handles do not. */
    static boolean isOwnArray(RuntimeType type) {
        return type.type() instanceof Type.StaticArray array && array.alias().isEmpty();
    }

    /** Every constructor of the class and its bases runs, the base's first, each with the arguments that suit it. */
    Operand construct(Node creation, RuntimeType type, List<Expression> written) {
        if (type.kind() == Kind.ANY) {
            throw context.unknown(creation instanceof New made ? made.getType() : creation);
        }
        if (type.kind() != Kind.OBJECT) {
            return written.isEmpty()
                    ? Operand.constant(null, type)
                    : context.expressions.converted(written.getFirst(), type);
        }
        Overload bound = context.script.overloadOf(creation);
        if (bound == null && !written.isEmpty()) {
            throw context.unknown(creation);
        }
        return construct(
                type, bound == null ? null : context.machine.routine(bound), written, context.locationOf(creation));
    }

    private Operand construct(RuntimeType type, @Nullable Routine chosen, List<Expression> written, Location origin) {
        Term allocated = new Builds.Allocated(context.machine.heap(), type, origin);
        List<Routine> constructors = new ArrayList<>(Machine.constructors(type));
        if (chosen != null && !constructors.contains(chosen)) {
            ClassLayer layer = chosen.function().symbol().layer();
            constructors.replaceAll(other -> other.function().symbol().layer() == layer ? chosen : other);
        }
        List<Routine> initialisers = Machine.initialisers(type);
        if (constructors.isEmpty() && initialisers.isEmpty() && written.isEmpty()) {
            return new Operand(allocated, type, true);
        }
        List<Action> actions = new ArrayList<>();
        boolean single = chosen != null && initialisers.isEmpty() && constructors.equals(List.of(chosen));
        List<Operand> arguments = chosen == null || single ? List.of() : settled(chosen, written, actions);
        int slot = context.passingSlot();
        Operand object = new Operand(new Loads.Local(slot), type);
        actions.add(new Stores.Local(slot, allocated, false));
        for (Routine initialiser : initialisers) {
            Invocation.Target target = new Invocation.Fixed(initialiser);
            actions.add(new Stores.Discard(
                    new Invocation(context.machine, target, object.term(), Transfer.NONE, Transfer.NONE), true));
        }
        for (Routine constructor : constructors) {
            actions.add(context.coercions.discarded(
                    single
                            ? context.calls.withWritten(constructor, object, written)
                            : context.calls.withValues(constructor, object, false, suiting(constructor, arguments))));
        }
        return Coercions.after(actions, new Operand(new Loads.Taken(slot), type, true));
    }

    /** A value for each parameter, worked out once. */
    private List<Operand> settled(Routine chosen, List<Expression> written, List<Action> before) {
        Operand[] values = new Operand[chosen.parameters().size()];
        for (int i = 0; i < written.size(); i++) {
            int parameter = ArgumentList.parameterOf(chosen, written, i);
            RuntimeType type = chosen.parameters().get(parameter).type();
            values[parameter] = context.coercions.settled(context.expressions.converted(written.get(i), type), before);
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] == null) {
                values[i] = context.coercions.settled(context.linker.defaultOperand(chosen, i), before);
            }
        }
        return List.of(values);
    }

    /** The first arguments, as far as they fit the parameters in their places. */
    private static List<Operand> suiting(Routine constructor, List<Operand> arguments) {
        int count = 0;
        while (count < Math.min(arguments.size(), constructor.parameters().size())
                && Conversions.fit(
                                arguments.get(count).type().type(),
                                constructor.parameters().get(count).type().type())
                        != Fit.NONE) {
            count++;
        }
        return arguments.subList(0, count);
    }

    Operand list(BraceList list, RuntimeType expected) {
        List<Expression> items = list.getItems();
        RuntimeType type = expected.kind() == Kind.ANY ? guess(items) : expected;
        if (type.kind() == Kind.VECTOR) {
            IntFunction<Term> part = index -> index < items.size()
                    ? context.expressions.term(items.get(index), Kind.FLOAT)
                    : new Loads.NumberConstant(0);
            return new Operand(new Builds.Triple(part.apply(0), part.apply(1), part.apply(2)), type);
        }
        if (Conversions.listElement(type.type()) == null) {
            throw new ScriptError(ScriptError.Cause.DOES_NOT_COMPILE, "a list in braces cannot be used as " + type);
        }
        RuntimeType element = type.element();
        return list(
                type,
                items.stream()
                        .map(item -> context.expressions.converted(item, element))
                        .toList(),
                context.locationOf(list));
    }

    /** Where nothing is expected, a list is a static array of what its first item is. */
    private RuntimeType guess(List<Expression> items) {
        boolean floats = items.stream().anyMatch(item -> context.typeOf(item).kind() == Kind.FLOAT);
        Kind kind =
                items.isEmpty() ? Kind.ANY : context.typeOf(items.getFirst()).kind();
        Type element =
                context.type(floats && kind.isNumber() ? Kind.FLOAT : kind).type();
        return context.machine.type(new Type.StaticArray(element, ""));
    }

    /** A new array or set of values that have its elements' type. */
    Operand list(RuntimeType type, List<Operand> items, Location origin) {
        Operand empty = type.isStaticArray()
                ? new Operand(
                        new Builds.Dimensioned(type, List.of(new Loads.NumberConstant(0)), true, origin), type, true)
                : construct(type, null, List.of(), origin);
        if (items.isEmpty()) {
            return empty;
        }
        int slot = context.passingSlot();
        Operand array = new Operand(new Loads.Local(slot), type);
        List<Action> actions = new ArrayList<>(List.of(new Stores.Local(slot, empty.term(), false)));
        for (Operand item : items) {
            if (type.container().equals("set")) {
                actions.add(context.coercions.discarded(
                        context.calls.method(type.methods("Insert").getLast(), array, List.of(item))));
            } else {
                Term value = context.coercions.borrowed(item).term();
                actions.add(new Stores.Discard(
                        new Stores.Append(array.term(), value, item.kind().isNumber()), true));
            }
        }
        return Coercions.after(actions, new Operand(new Loads.Taken(slot), type, true));
    }

    /** Whether a variable starts as anything but zero. */
    static boolean hasFirstValue(Variable variable) {
        return variable.getInitial() != null
                || variable.isConstructed()
                || !dimensions(variable).isEmpty();
    }

    private static List<Dimension> dimensions(Variable variable) {
        return variable.getDimensions().isEmpty()
                ? ((Variables) variable.eContainer()).getType().getDimensions()
                : variable.getDimensions();
    }

    /** @param strong whether the elements of a static array keep their objects alive */
    Operand firstValue(Variable variable, RuntimeType type, boolean strong) {
        context.requireSound(variable);
        Expression initial = variable.getInitial();
        if (variable.isConstructed()) {
            return construct(variable, type, variable.getArguments());
        }
        List<Dimension> dimensions = dimensions(variable);
        if (dimensions.isEmpty() || !type.isStaticArray()) {
            return initial == null ? Operand.constant(null, type) : context.expressions.converted(initial, type);
        }
        List<Term> sizes = new ArrayList<>();
        Expression row = initial;
        for (Dimension dimension : dimensions) {
            List<Expression> items = row instanceof BraceList list ? list.getItems() : List.of();
            Expression size = dimension.getSize();
            if (size == null && initial != null && !(initial instanceof BraceList)) {
                return context.expressions.converted(initial, type);
            }
            sizes.add(size == null ? new Loads.NumberConstant(items.size()) : context.expressions.term(size, Kind.INT));
            row = items.isEmpty() ? null : items.getFirst();
        }
        Term array = new Builds.Dimensioned(type, sizes, strong, context.locationOf(variable));
        if (initial == null) {
            return new Operand(array, type, true);
        }
        int slot = context.passingSlot();
        Term source = context.coercions
                .borrowed(context.expressions.converted(initial, type))
                .term();
        return Coercions.after(
                List.of(new Stores.Local(slot, array, false), new Stores.Elements(new Loads.Local(slot), source)),
                new Operand(new Loads.Taken(slot), type, true));
    }
}
