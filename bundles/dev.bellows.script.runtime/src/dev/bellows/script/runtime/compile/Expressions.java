package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.code.Control;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Stores;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.BoolLiteral;
import dev.bellows.script.tree.BraceList;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Cast;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.FloatLiteral;
import dev.bellows.script.tree.IndexAccess;
import dev.bellows.script.tree.IntLiteral;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.NullLiteral;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.tree.Parenthesised;
import dev.bellows.script.tree.Postfix;
import dev.bellows.script.tree.Prefix;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.tree.Super;
import dev.bellows.script.tree.This;
import dev.bellows.script.tree.TypeExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Translates expressions. */
final class Expressions {
    private final Context context;

    Expressions(Context context) {
        this.context = context;
    }

    /** An expression as a value of a type, which also decides how its arithmetic is done. */
    Operand converted(Expression expression, RuntimeType wanted) {
        return context.coercions.convert(operand(expression, wanted), wanted);
    }

    /** The same for a core type, as a term whose reference is not owned. */
    Term term(Expression expression, Kind kind) {
        return context.coercions
                .borrowed(converted(expression, context.type(kind)))
                .term();
    }

    /** An expression of which no type is expected. */
    Operand operand(Expression expression) {
        return operand(expression, context.type(Kind.ANY));
    }

    /** An expression with its own type. What cannot be translated fails when it is reached. */
    Operand operand(Expression expression, RuntimeType expected) {
        try {
            return translate(expression, expected);
        } catch (ScriptError error) {
            return new Operand(new Loads.Failure(error), context.type(Kind.ANY));
        }
    }

    private Operand translate(Expression expression, RuntimeType expected) {
        if (expected.kind() == Kind.FUNCTION) {
            Optional<Operand> function = context.calls.functionValue(expression);
            if (function.isPresent()) {
                return function.get();
            }
        }
        return switch (expression) {
            case IntLiteral literal -> constant(Literals.integer(literal.getText()), Kind.INT);
            case FloatLiteral literal -> constant(Literals.floating(literal.getText()), Kind.FLOAT);
            case StringLiteral literal -> constant(Literals.string(literal.getText()), Kind.STRING);
            case BoolLiteral literal -> constant(literal.isValue(), Kind.BOOL);
            case NullLiteral _ -> nothing();
            case Parenthesised inner -> operand(inner.getInner(), expected);
            case NamedArgument named -> operand(named.getValue(), expected);
            case Name _, MemberAccess _, TypeExpression _ -> named(expression);
            case This _, Super _ -> self();
            case IndexAccess access -> context.places.element(access, null).read();
            case Call call -> context.calls.call(call);
            case New creation ->
                context.creations.construct(creation, context.typeOf(creation), creation.getArguments());
            case BraceList list -> context.creations.list(list, expected);
            case Cast cast -> converted(cast.getOperand(), context.typeOf(cast));
            case Binary binary -> context.operations.binary(binary, expected);
            case Prefix prefix
            when isStep(prefix.getOperator()) -> step(prefix.getOperand(), prefix.getOperator(), false);
            case Prefix prefix -> context.operations.unary(prefix, expected);
            case Postfix postfix -> step(postfix.getOperand(), postfix.getOperator(), true);
            case Assignment assignment -> {
                List<Action> actions = new ArrayList<>();
                Place place = context.places.of(assignment.getTarget(), actions);
                actions.add(assignment(assignment, place));
                yield Coercions.after(actions, place.read());
            }
            default -> throw context.unknown(expression);
        };
    }

    /** An expression whose value is not used. */
    Action effect(Expression expression) {
        if (expression instanceof Assignment assignment
                && assignment.getTarget() instanceof IndexAccess element
                && assignment.getValue() instanceof BraceList list
                && context.script.typeOf(element.getReceiver()).equals(context.script.expectedOf(list))) {
            // DayZ's scripts fill a whole static array by assigning to it as they would declare it.
            Operand array = context.places.object(element.getReceiver(), null);
            return new Stores.Elements(
                    array.term(),
                    context.coercions.borrowed(converted(list, array.type())).term());
        }
        if (expression instanceof Assignment assignment) {
            List<Action> actions = new ArrayList<>();
            boolean once = assignment.getOperator() == Operator.ASSIGN;
            Place place = once
                    ? context.places.target(assignment.getTarget(), actions)
                    : context.places.of(assignment.getTarget(), actions);
            if (once && isElementOfStaticArray(assignment.getTarget()) && !Creations.isOwnArray(place.type())) {
                // The value comes before the index, as in stack[top] = stack[top--] * stack[top].
                actions.add(place.write(
                        context.coercions.settled(converted(assignment.getValue(), place.type()), actions)));
            } else {
                actions.add(assignment(assignment, place));
            }
            return Control.inOrder(actions);
        }
        return context.coercions.discarded(
                expression instanceof Postfix postfix
                        ? step(postfix.getOperand(), postfix.getOperator(), false)
                        : operand(expression));
    }

    private boolean isElementOfStaticArray(Expression target) {
        return target instanceof IndexAccess access
                && context.typeOf(access.getReceiver()).isStaticArray();
    }

    private Action assignment(Assignment assignment, Place place) {
        RuntimeType type = place.type();
        if (assignment.getOperator() != Operator.ASSIGN) {
            Operand right =
                    operand(assignment.getValue(), type.kind() == Kind.VECTOR ? context.type(Kind.FLOAT) : type);
            Operand result = context.operations.apply(place.read(), assignment.getOperator(), right, type);
            return place.write(context.coercions.convert(result, type));
        }
        Operand value = converted(assignment.getValue(), type);
        if (Creations.isOwnArray(type) && !value.isConstant()) {
            return new Stores.Elements(
                    place.read().term(), context.coercions.borrowed(value).term());
        }
        return place.write(value);
    }

    private static boolean isStep(Operator operator) {
        return operator == Operator.INCREMENT || operator == Operator.DECREMENT;
    }

    /** @param old whether the value from before the step is wanted */
    private Operand step(Expression target, Operator operator, boolean old) {
        List<Action> actions = new ArrayList<>();
        Place place = context.places.of(target, actions);
        Operand before = old ? context.coercions.copied(place.read(), actions) : place.read();
        Operator change = operator == Operator.INCREMENT ? Operator.ADD : Operator.SUBTRACT;
        Operand after = context.operations.apply(before, change, constant(1, Kind.INT), place.type());
        Operand kept = context.coercions.convert(after, place.type());
        kept = old || before.isPlain() ? kept : context.coercions.copied(kept, actions);
        actions.add(place.write(kept));
        return Coercions.after(actions, old || before.isPlain() ? before : kept);
    }

    Operand constant(Object value, Kind kind) {
        return Operand.constant(value, context.type(kind));
    }

    Operand nothing() {
        return new Operand(new Loads.Constant(null), context.machine.type(Type.Special.NULL));
    }

    private Operand self() {
        Operand self = context.places.self().read();
        return self.kind() == Kind.OBJECT ? new Operand(new Loads.Live(self.term()), self.type()) : self;
    }

    private Operand named(Expression expression) {
        Type type = context.script.typeOf(expression);
        Symbol symbol = context.script.symbolOf(expression);
        if (type instanceof Type.TypeValue value) {
            if (value.named() == Type.Special.UNKNOWN) {
                throw context.unknown(expression);
            }
            return constant(context.machine.type(value.named()), Kind.TYPENAME);
        }
        if (type instanceof Type.FunctionValue) {
            return context.calls.functionValue(expression).orElseThrow(() -> context.unknown(expression));
        }
        if (type == Type.Special.NULL) {
            return nothing();
        }
        String builtIn = symbol != null && symbol.unit().isBuiltIn() ? symbol.name() : "";
        return switch (builtIn) {
            case "__FILE__" -> constant(Utf8.encode(context.source.unit().path()), Kind.STRING);
            case "__LINE__" -> constant(Integer.toString(context.source.lineOf(expression)), Kind.STRING);
            default -> context.places.variable(expression, null).read();
        };
    }
}
