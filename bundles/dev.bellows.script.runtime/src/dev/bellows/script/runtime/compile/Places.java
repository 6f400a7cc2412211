package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.code.Builds;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Stores;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Global;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Slot;
import dev.bellows.script.runtime.machine.Strings;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.IndexAccess;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Parenthesised;
import dev.bellows.script.tree.Super;
import dev.bellows.script.tree.This;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Translates variables, fields and elements as things to read and write. Where a list of statements is given, the parts
 * of a place are worked out once by statements added to it, so that the place can be used several times.
 */
final class Places {
    private final Context context;

    Places(Context context) {
        this.context = context;
    }

    /** Whether an expression names storage, and not just a value that a call gives. */
    boolean isStorage(Expression expression) {
        return switch (expression) {
            case Parenthesised inner -> isStorage(inner.getInner());
            case IndexAccess access -> context.script.overloadOf(access) == null;
            case This _ -> context.typeOf(expression).kind() != Kind.OBJECT;
            case Name _, MemberAccess _ ->
                context.script.symbolOf(expression) instanceof VariableSymbol variable
                        ? !variable.has(Modifier.CONST)
                        : expression instanceof Name && context.script.typeOf(expression) instanceof ClassType;
            default -> false;
        };
    }

    Place of(Expression expression, List<Action> before) {
        return switch (expression) {
            case Parenthesised inner -> of(inner.getInner(), before);
            case Name _, MemberAccess _ -> variable(expression, before);
            case IndexAccess access -> element(access, before);
            case This _ -> self();
            default -> {
                Operand result = context.expressions.operand(expression);
                Place hidden = local(context.slot("", result.type()));
                before.add(hidden.write(result));
                yield hidden;
            }
        };
    }

    /** A place that is written once and not read. */
    Place target(Expression expression, List<Action> before) {
        if (expression instanceof IndexAccess access && !isPartOfValue(access)) {
            return element(access, null);
        }
        return expression instanceof MemberAccess ? variable(expression, null) : of(expression, before);
    }

    Place local(Slot slot) {
        Kind kind = slot.kind();
        Term load = kind.isCounted() ? new Loads.LocalObject(slot.index()) : new Loads.Local(slot.index());
        return new Place(
                slot.type(),
                () -> new Operand(load, slot.type()),
                value -> kind.isNumber()
                        ? new Stores.LocalNumber(slot.index(), value.term())
                        : new Stores.Local(slot.index(), value.retained(), kind.isCounted()));
    }

    Place global(Global global) {
        return new Place(
                global.type(),
                () -> new Operand(new Loads.Static(global), global.type()),
                value -> store(global, value));
    }

    private Action store(Global global, Operand value) {
        return new Stores.Static(
                global, context.coercions.borrowed(value).term(), value.kind().isNumber());
    }

    /** The object of the method, or in a method of a value type that value. */
    Place self() {
        RuntimeType type = Objects.requireNonNull(context.owner);
        Term self = new Loads.Self();
        return new Place(
                type,
                () -> new Operand(type.kind().isNumber() ? new Builds.Unboxed(self, type, type.kind()) : self, type),
                value -> new Stores.Self(context.coercions.boxed(value)));
    }

    Place variable(Expression written, @Nullable List<Action> before) {
        if (!(context.script.symbolOf(written) instanceof VariableSymbol variable)) {
            return undeclared(written);
        }
        Local local = context.local(variable);
        if (local != null) {
            Global kept = local.global();
            return kept == null ? local(local.slot()) : global(kept);
        }
        if (variable.isLocal()) {
            throw new ScriptError(
                    ScriptError.Cause.DOES_NOT_COMPILE, "the local '" + variable.name() + "' cannot be used here");
        }
        if (variable.layer() == null) {
            return constantOr(variable, context.machine.global(variable));
        }
        Expression receiver = written instanceof MemberAccess member ? member.getReceiver() : null;
        Type holder = receiver == null ? null : context.script.typeOf(receiver);
        RuntimeType type = holder == null
                ? Objects.requireNonNull(context.owner)
                : context.machine.type(holder instanceof Type.TypeValue value ? value.named() : holder);
        Field field = (holder == Type.Special.PRODUCT ? context.type(Kind.VECTOR) : type).field(variable);
        if (field.isStatic()) {
            return constantOr(variable, context.machine.global(field));
        }
        Term object = receiver == null || holder instanceof Type.TypeValue
                ? new Loads.Self()
                : object(receiver, before).term();
        return member(type.isWorldOrHandle() ? new Loads.Present(object, "this") : object, field);
    }

    /** A name that has no symbol: {@code value}, a parameter under its base's name, or a constant of the engine. */
    private Place undeclared(Expression written) {
        if (!(written instanceof Named named) || context.script.typeOf(written) == Type.Special.UNKNOWN) {
            throw context.unknown(written);
        }
        if (written instanceof Name && named.getName().equals("value") && context.owner != null) {
            return self();
        }
        if (written instanceof Name && context.routine.isFunction()) {
            for (Overload base : Members.overriddenBy(context.routine.function().symbol())) {
                for (int i = 0; i < base.parameterCount(); i++) {
                    if (base.parameter(i).name().equals(named.getName())) {
                        return local(context.routine.parameters().get(i));
                    }
                }
            }
        }
        throw Linker.missingConstant(context.written(written));
    }

    /** A constant that holds no object is read now. DayZ's scripts change constant fields that are not static. */
    private Place constantOr(VariableSymbol variable, Global global) {
        boolean changeable =
                context.machine.program().isDayZ() && variable.layer() != null && !variable.has(Modifier.STATIC);
        Place place = global(global);
        if (!variable.has(Modifier.CONST) || changeable || global.type().kind().isCounted()) {
            return place;
        }
        List<Object> value = new ArrayList<>();
        boolean known = context.machine.attempt(() -> value.add(global.get())).isEmpty() && global.isSettled();
        return known
                ? new Place(global.type(), () -> Operand.constant(value.getFirst(), global.type()), place::write)
                : place;
    }

    /** An object that must be there. */
    Operand object(Expression receiver, @Nullable List<Action> before) {
        if (receiver instanceof This || receiver instanceof Super) {
            return self().read();
        }
        Operand object = once(context.expressions.operand(receiver), before);
        return new Operand(new Loads.Present(object.term(), context.written(receiver)), object.type());
    }

    private Operand once(Operand value, @Nullable List<Action> before) {
        return before == null ? context.coercions.borrowed(value) : context.coercions.settled(value, before);
    }

    Place member(Term object, Field field) {
        return new Place(
                field.type(), () -> new Operand(new Loads.Member(object, field.slot()), field.type()), value -> {
                    if (value.kind().isNumber()) {
                        return new Stores.MemberNumber(object, field.slot(), value.term());
                    }
                    Term term = field.strong()
                            ? value.retained()
                            : context.coercions.borrowed(value).term();
                    return new Stores.Member(object, field.slot(), term, field.strong());
                });
    }

    private boolean isPartOfValue(IndexAccess access) {
        Kind kind = context.typeOf(access.getReceiver()).kind();
        return context.script.overloadOf(access) == null && (kind == Kind.VECTOR || kind == Kind.STRING);
    }

    Place element(IndexAccess access, @Nullable List<Action> before) {
        Overload chosen = context.script.overloadOf(access);
        if (chosen != null) {
            return overloaded(access, chosen, before);
        }
        if (isPartOfValue(access)) {
            return part(access, before);
        }
        if (!context.typeOf(access.getReceiver()).isStaticArray()) {
            throw context.unknown(access);
        }
        Operand array = object(access.getReceiver(), before);
        return element(
                array.term(),
                index(access, context.type(Kind.INT), before).term(),
                array.type().element());
    }

    Place element(Term array, Term index, RuntimeType type) {
        return new Place(
                type,
                () -> new Operand(new Loads.Element(array, index), type),
                value -> new Stores.Element(
                        array,
                        index,
                        context.coercions.borrowed(value).term(),
                        type.kind().isNumber()));
    }

    private Operand index(IndexAccess access, RuntimeType type, @Nullable List<Action> before) {
        Operand index = context.expressions.operand(access.getIndex(), type);
        return once(context.coercions.convert(index, type), before);
    }

    /** A float of a vector or a character of a string. Writing it replaces the whole. */
    private Place part(IndexAccess access, @Nullable List<Action> before) {
        Coercions coercions = context.coercions;
        boolean vector = context.typeOf(access.getReceiver()).kind() == Kind.VECTOR;
        RuntimeType type = context.type(vector ? Kind.VECTOR : Kind.STRING);
        Place whole = before == null
                ? new Place(type, () -> context.expressions.converted(access.getReceiver(), type), coercions::discarded)
                : of(access.getReceiver(), before);
        Operand index = index(access, context.type(Kind.INT), before);
        if (vector) {
            return new Place(
                    context.type(Kind.FLOAT),
                    () -> new Operand(
                            new Builds.Component(whole.read().term(), index.term()), context.type(Kind.FLOAT)),
                    value -> whole.write(coercions.applied(
                            (a, i, x) -> ((Vector3) a).with((Integer) i, (Float) x),
                            type,
                            whole.read(),
                            index,
                            value)));
        }
        return new Place(
                type,
                () -> coercions.applied((s, i, _) -> Strings.at((String) s, (Integer) i), type, whole.read(), index),
                value -> whole.write(coercions.applied(
                        (s, i, c) -> Strings.with((String) s, (Integer) i, (String) c),
                        type,
                        whole.read(),
                        index,
                        value)));
    }

    /** {@code a[i]} by way of {@code Get} and {@code Set}. The checker has chosen the one that the text needs first. */
    private Place overloaded(IndexAccess access, Overload chosen, @Nullable List<Action> before) {
        Routine first = context.machine.routine(chosen);
        boolean sets = chosen.symbol().name().equals("Set");
        Operand object = object(access.getReceiver(), before);
        RuntimeType key = first.parameters().getFirst().type();
        Operand index = index(access, key, before);
        RuntimeType type = sets ? first.parameters().get(1).type() : first.result();
        return new Place(
                type,
                () -> context.calls.method(sets ? counterpart(object, "Get", key) : first, object, List.of(index)),
                value -> context.coercions.discarded(context.calls.method(
                        sets ? first : counterpart(object, "Set", key), object, List.of(index, value))));
    }

    private static Routine counterpart(Operand object, String name, RuntimeType key) {
        return object.type().methods(name).stream()
                .filter(method -> !method.parameters().isEmpty()
                        && method.parameters().getFirst().kind() == key.kind())
                .findFirst()
                .orElseThrow(() -> new ScriptError(
                        ScriptError.Cause.DOES_NOT_COMPILE,
                        object.type() + " has no method " + name + " for this index"));
    }
}
