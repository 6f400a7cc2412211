package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.code.Arithmetic;
import dev.bellows.script.runtime.code.Builds;
import dev.bellows.script.runtime.code.Control;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Logic;
import dev.bellows.script.runtime.code.Operation;
import dev.bellows.script.runtime.code.Stores;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Heap;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.CoreTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Turns a value of one type into another, and settles who holds its reference. */
final class Coercions {
    private static final Term NULL = new Loads.Constant(null);

    private final Context context;

    Coercions(Context context) {
        this.context = context;
    }

    /** A value whose reference is somebody else's: if it was owned, the statement holds it until it ends. */
    Operand borrowed(Operand value) {
        if (!value.owned()) {
            return value;
        }
        return new Operand(
                new Loads.Kept(
                        value.term(),
                        context.slot("", context.type(Kind.OBJECT)).index()),
                value.type());
    }

    /** A value that is worked out once, by a statement that is added to a list, and can then be read again. */
    Operand settled(Operand value, List<Action> before) {
        return value.isPlain() ? value : copied(value, before);
    }

    /** The same, and it stays as it is even if it was a variable that changes. */
    Operand copied(Operand value, List<Action> before) {
        if (value.kind().isNumber() || value.owned()) {
            Place hidden = context.places.local(context.slot("", value.type()));
            before.add(hidden.write(value));
            return hidden.read();
        }
        int slot = context.weakSlot();
        before.add(new Stores.Local(slot, value.term(), false));
        return new Operand(new Loads.LocalObject(slot), value.type());
    }

    Action discarded(Operand value) {
        if (value.term() instanceof Loads.After after) {
            return Control.inOrder(
                    List.of(after.first(), discarded(new Operand(after.then(), value.type(), value.owned()))));
        }
        return value.isPlain() && !(value.term() instanceof Loads.Present)
                ? Control.NOTHING
                : new Stores.Discard(borrowed(value).term(), value.kind().isNumber());
    }

    /** The boxed value, not owned. */
    Term boxed(Operand value) {
        if (!value.kind().isNumber()) {
            return borrowed(value).term();
        }
        return value.term() instanceof Loads.NumberConstant known
                ? new Loads.Constant(value.kind().box(known.bits()))
                : new Builds.Boxed(value.term(), value.kind());
    }

    /** An operation in Java on up to three values. */
    Operand applied(Operation operation, RuntimeType result, Operand... operands) {
        Term[] terms = {NULL, NULL, NULL};
        for (int i = 0; i < operands.length; i++) {
            terms[i] = boxed(operands[i]);
        }
        return new Operand(new Builds.Applied(operation, terms[0], terms[1], terms[2], result.kind()), result);
    }

    Term term(Operand value, Kind kind) {
        return borrowed(convert(value, context.type(kind))).term();
    }

    Operand convert(Operand value, RuntimeType wanted) {
        Kind from = value.kind();
        Kind to = wanted.kind();
        if (to == Kind.VOID || value.term() instanceof Loads.Failure) {
            return value.as(to == Kind.VOID ? value.type() : wanted);
        }
        if (to == Kind.ANY) {
            return from.isNumber() ? new Operand(boxed(value), wanted) : value.as(wanted);
        }
        if (from == to && to != Kind.OBJECT) {
            return value.as(wanted);
        }
        if (value.term() instanceof Loads.NumberConstant known && to.isNumber()) {
            return Operand.constant(from.box(known.bits()), wanted);
        }
        if (value.term() instanceof Loads.Constant known && (known.constant() == null || to == Kind.VECTOR)) {
            return Operand.constant(known.constant(), wanted);
        }
        return switch (to) {
            case BOOL -> new Operand(truth(value), wanted);
            case INT, FLOAT -> new Operand(number(value, wanted), wanted);
            case STRING -> text(value).as(wanted);
            case VECTOR -> vector(value, wanted);
            case OBJECT -> object(value, wanted);
            default -> unboxed(value, wanted);
        };
    }

    private Operand unboxed(Operand value, RuntimeType wanted) {
        return new Operand(new Builds.Unboxed(boxed(value), wanted, wanted.kind()), wanted);
    }

    private Term truth(Operand value) {
        Term zero = new Loads.NumberConstant(0);
        return switch (value.kind()) {
            case INT -> new Logic.Not(new Logic.Ints(value.term(), Logic.Relation.EQUAL, zero));
            case FLOAT -> new Logic.Not(new Logic.Floats(value.term(), Logic.Relation.EQUAL, zero));
            case OBJECT -> new Logic.Not(new Logic.Identical(boxed(value), NULL));
            default -> new Logic.Truth(boxed(value));
        };
    }

    private Term number(Operand value, RuntimeType wanted) {
        // DayZ declares its handles as arrays of int.
        if (wanted.kind() == Kind.INT && value.type().isStaticArray()) {
            Heap heap = context.machine.heap();
            return applied((handle, _, _) -> heap.addressOf(handle), wanted, value)
                    .term();
        }
        if (!value.kind().isNumber()) {
            return unboxed(value, wanted).term();
        }
        if (wanted.kind() == Kind.FLOAT) {
            return new Arithmetic.Widened(value.term());
        }
        return value.kind() == Kind.FLOAT ? new Arithmetic.Truncated(value.term()) : value.term();
    }

    private Operand text(Operand value) {
        RuntimeType string = context.type(Kind.STRING);
        return value.kind() == Kind.INT
                ? new Operand(new Builds.Digits(value.term()), string)
                : applied((boxed, _, _) -> Values.text(boxed), string, value);
    }

    private Operand vector(Operand value, RuntimeType wanted) {
        if (value.kind().isNumber()) {
            return applied((number, _, _) -> new Vector3(1, 1, 1).times(Values.toFloat(number)), wanted, value);
        }
        if (!value.type().isStaticArray()) {
            return unboxed(value, wanted);
        }
        List<Action> before = new ArrayList<>();
        Term array = new Loads.Present(settled(value, before).term(), "the array");
        IntFunction<Term> element = index -> new Loads.Element(array, new Loads.NumberConstant(index));
        return after(
                before, new Operand(new Builds.Triple(element.apply(0), element.apply(1), element.apply(2)), wanted));
    }

    private Operand object(Operand value, RuntimeType wanted) {
        if (value.kind() == Kind.VECTOR && wanted.isStaticArray()) {
            List<Action> before = new ArrayList<>();
            Term vector = settled(value, before).term();
            List<Operand> parts = IntStream.range(0, 3)
                    .mapToObj(i -> new Operand(
                            new Builds.Component(vector, new Loads.NumberConstant(i)), context.type(Kind.FLOAT)))
                    .toList();
            return after(before, context.creations.list(wanted, parts, context.routine.location(0)));
        }
        if (value.kind() == Kind.INT) {
            Heap heap = context.machine.heap();
            return applied((address, _, _) -> heap.handleAt(Values.toInt(address)), wanted, value);
        }
        if (value.kind() != Kind.OBJECT) {
            return unboxed(value, wanted);
        }
        ClassSymbol target = wanted.symbol();
        RuntimeType raised = target == null ? value.type() : value.type().as(target);
        if (raised != null && !isLaidOutAlike(raised, wanted)) {
            String message = value.type().type() + " cannot be used as " + wanted.type();
            return new Operand(new Loads.Failure(ScriptError.Cause.DOES_NOT_COMPILE, message), wanted);
        }
        CoreTypes core = context.machine.program().core();
        boolean safe = target == null
                || target.isHandle()
                || value.type().as(target) != null
                || target == core.managed().symbol()
                || target == core.root().symbol();
        return safe ? value.as(wanted) : narrowed(value, wanted);
    }

    /** Whether two static arrays, or two instances of a template, keep numbers in the same places. */
    private static boolean isLaidOutAlike(RuntimeType one, RuntimeType other) {
        if (Creations.isOwnArray(one) && Creations.isOwnArray(other)) {
            return !other.element().kind().isNumber() || one.element().kind().isNumber();
        }
        return !(one.type() instanceof ClassType left && other.type() instanceof ClassType right)
                || IntStream.range(0, right.arguments().size())
                        .allMatch(i -> Kind.of(left.argument(i)).isNumber()
                                == Kind.of(right.argument(i)).isNumber());
    }

    /** What {@code Cast} gives. */
    Operand narrowed(Operand value, RuntimeType wanted) {
        return new Operand(new Builds.Narrowed(boxed(value), wanted), wanted);
    }

    static Operand after(List<Action> before, Operand value) {
        return before.isEmpty()
                ? value
                : new Operand(new Loads.After(Control.inOrder(before), value.term()), value.type(), value.owned());
    }
}
