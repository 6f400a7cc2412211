package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.code.Arithmetic;
import dev.bellows.script.runtime.code.Builds;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Logic;
import dev.bellows.script.runtime.code.Operation;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.tree.Prefix;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Translates operators. Arithmetic is done in floats throughout an expression if a float is expected of it or any of
 * its operands is one, and otherwise in ints.
 */
final class Operations {
    private final Context context;

    Operations(Context context) {
        this.context = context;
    }

    Operand binary(Binary binary, RuntimeType expected) {
        Expressions expressions = context.expressions;
        Operator operator = binary.getOperator();
        if (operator == Operator.AND || operator == Operator.OR) {
            Term left = expressions.term(binary.getLeft(), Kind.BOOL);
            Term right = expressions.term(binary.getRight(), Kind.BOOL);
            return bool(operator == Operator.AND ? new Logic.And(left, right) : new Logic.Or(left, right));
        }
        Kind one = context.typeOf(binary.getLeft()).kind();
        Kind other = context.typeOf(binary.getRight()).kind();
        RuntimeType wanted = isArithmetic(operator) ? expected : context.type(Kind.ANY);
        Operand left = expressions.operand(binary.getLeft(), mode(operator, binary.getLeft(), other, wanted));
        Operand right = expressions.operand(binary.getRight(), mode(operator, binary.getRight(), one, wanted));
        return apply(left, operator, right, wanted);
    }

    /** What is expected of an operand, given the kind of its fellow and what is expected of the whole. */
    private RuntimeType mode(Operator operator, Expression operand, Kind fellow, RuntimeType whole) {
        Type type = context.script.typeOf(operand);
        Kind own = Kind.of(type);
        if (!isArithmetic(operator) && !isComparison(operator)) {
            return context.type(Kind.INT);
        }
        if (type instanceof Type.ListValue) {
            return context.type(Kind.VECTOR);
        }
        if (type == Type.Special.PRODUCT) {
            boolean number = whole.kind().isNumber() && !(operator == Operator.MULTIPLY && fellow == Kind.VECTOR)
                    || isComparison(operator) && fellow.isNumber();
            return context.type(number ? Kind.FLOAT : Kind.VECTOR);
        }
        boolean floats = whole.kind() == Kind.FLOAT && fellow != Kind.STRING
                || fellow == Kind.FLOAT
                || fellow == Kind.VECTOR
                || whole.kind() == Kind.VECTOR;
        if (own.isNumber() && floats) {
            return context.type(Kind.FLOAT);
        }
        return fellow == Kind.FUNCTION ? context.type(Kind.FUNCTION) : context.type(Kind.ANY);
    }

    private static boolean isArithmetic(Operator operator) {
        return operator == Operator.ADD
                || operator == Operator.SUBTRACT
                || operator == Operator.MULTIPLY
                || operator == Operator.DIVIDE;
    }

    private static boolean isComparison(Operator operator) {
        return relation(operator) != null;
    }

    private static Logic.@Nullable Relation relation(Operator operator) {
        return switch (operator) {
            case EQUAL, NOT_EQUAL -> Logic.Relation.EQUAL;
            case LESS -> Logic.Relation.LESS;
            case LESS_OR_EQUAL -> Logic.Relation.AT_MOST;
            case GREATER -> Logic.Relation.GREATER;
            case GREATER_OR_EQUAL -> Logic.Relation.AT_LEAST;
            default -> null;
        };
    }

    Operand apply(Operand left, Operator operator, Operand right, RuntimeType expected) {
        Logic.Relation relation = relation(operator);
        if (relation != null) {
            Term test = compare(left, relation, right);
            return bool(operator == Operator.NOT_EQUAL ? new Logic.Not(test) : test);
        }
        Kind one = left.kind();
        Kind other = right.kind();
        if (!isArithmetic(operator)) {
            return ints(left, operator, right);
        }
        if (one == Kind.VECTOR || other == Kind.VECTOR && (one != Kind.STRING || operator != Operator.ADD)) {
            return vectors(left, operator, right, expected);
        }
        if (one == Kind.STRING || other == Kind.STRING) {
            return operator == Operator.ADD ? joined(left, right) : vectors(left, operator, right, expected);
        }
        if (!one.isNumber() || !other.isNumber()) {
            return open(left, operator, right, expected);
        }
        boolean floats = one == Kind.FLOAT || other == Kind.FLOAT || expected.kind() == Kind.FLOAT;
        return floats ? floats(left, operator, right) : ints(left, operator, right);
    }

    private Operand joined(Operand left, Operand right) {
        return new Operand(
                new Builds.Joined(term(left, Kind.STRING), term(right, Kind.STRING)), context.type(Kind.STRING));
    }

    private Operand ints(Operand one, Operator operator, Operand other) {
        Term left = term(one, Kind.INT);
        Term right = term(other, Kind.INT);
        Term result = switch (operator) {
            case ADD -> new Arithmetic.IntSum(left, right);
            case SUBTRACT -> new Arithmetic.IntDifference(left, right);
            case MULTIPLY -> new Arithmetic.IntProduct(left, right);
            case DIVIDE, REMAINDER -> new Arithmetic.IntDivision(left, right, operator == Operator.REMAINDER);
            case BIT_AND -> new Arithmetic.Bitwise(left, (a, b) -> a & b, right);
            case BIT_OR -> new Arithmetic.Bitwise(left, (a, b) -> a | b, right);
            case BIT_XOR -> new Arithmetic.Bitwise(left, (a, b) -> a ^ b, right);
            case SHIFT_LEFT -> new Arithmetic.Bitwise(left, (a, b) -> a << b, right);
            case SHIFT_RIGHT -> new Arithmetic.Bitwise(left, (a, b) -> a >> b, right);
            default -> throw new IllegalArgumentException(operator.getName());
        };
        return new Operand(result, context.type(Kind.INT));
    }

    private Operand floats(Operand one, Operator operator, Operand other) {
        Term left = term(one, Kind.FLOAT);
        Term right = term(other, Kind.FLOAT);
        Term result = switch (operator) {
            case ADD -> new Arithmetic.FloatSum(left, right);
            case SUBTRACT -> new Arithmetic.FloatDifference(left, right);
            case MULTIPLY -> new Arithmetic.FloatProduct(left, right);
            default -> new Arithmetic.FloatQuotient(left, right);
        };
        return new Operand(result, context.type(Kind.FLOAT));
    }

    /** Arithmetic on a {@code void} parameter, whose type is known only when it runs. */
    private Operand open(Operand left, Operator operator, Operand right, RuntimeType expected) {
        boolean floats = expected.kind() == Kind.FLOAT;
        return context.coercions.applied(
                (one, other, _) -> {
                    if (operator == Operator.ADD && one instanceof String text) {
                        return text + Values.text(other);
                    }
                    double a = one instanceof Float real ? real : (double) Values.toInt(one);
                    double b = other instanceof Float real ? real : (double) Values.toInt(other);
                    boolean real = floats || one instanceof Float || other instanceof Float;
                    if (!real && operator == Operator.DIVIDE && b == 0) {
                        throw new ScriptError("division by zero");
                    }
                    double result = switch (operator) {
                        case ADD -> a + b;
                        case SUBTRACT -> a - b;
                        case MULTIPLY -> real ? a * b : (int) a * (int) b;
                        default -> a / b;
                    };
                    return real ? (Object) (float) result : (Object) (int) (long) result;
                },
                context.type(Kind.ANY),
                left,
                right);
    }

    private Operand vectors(Operand one, Operator operator, Operand other, RuntimeType expected) {
        Coercions coercions = context.coercions;
        RuntimeType vector = context.type(Kind.VECTOR);
        if (operator == Operator.MULTIPLY && other.kind().isNumber()) {
            return coercions.applied(
                    (a, b, _) -> ((Vector3) a).times(Values.toFloat(b)), vector, coercions.convert(one, vector), other);
        }
        if (operator == Operator.MULTIPLY && one.kind().isNumber()) {
            return coercions.applied(
                    (a, b, _) -> ((Vector3) b).times(Values.toFloat(a)), vector, one, coercions.convert(other, vector));
        }
        Operand left = coercions.convert(one, vector);
        Operand right = coercions.convert(other, vector);
        if (operator == Operator.MULTIPLY && expected.kind().isNumber()) {
            return coercions.applied(
                    (a, b, _) -> ((Vector3) a).dot((Vector3) b), context.type(Kind.FLOAT), left, right);
        }
        Operation operation = switch (operator) {
            case ADD -> (a, b, _) -> ((Vector3) a).plus((Vector3) b);
            case SUBTRACT -> (a, b, _) -> ((Vector3) a).minus((Vector3) b);
            case MULTIPLY -> (a, b, _) -> ((Vector3) a).cross((Vector3) b);
            default -> (a, b, _) -> ((Vector3) a).over((Vector3) b);
        };
        return coercions.applied(operation, vector, left, right);
    }

    Term compare(Operand left, Logic.Relation relation, Operand right) {
        Coercions coercions = context.coercions;
        Kind one = left.kind();
        Kind other = right.kind();
        boolean equality = relation == Logic.Relation.EQUAL;
        if (one.isNumber() && other.isNumber() && (one == Kind.FLOAT || other == Kind.FLOAT)) {
            return new Logic.Floats(term(left, Kind.FLOAT), relation, term(right, Kind.FLOAT));
        }
        if (equality && one == Kind.OBJECT && other == Kind.OBJECT) {
            return new Logic.Identical(coercions.boxed(left), coercions.boxed(right));
        }
        if (one == Kind.BOOL && !other.isNumber() || other == Kind.BOOL && !one.isNumber()) {
            return new Logic.Ints(term(left, Kind.BOOL), relation, term(right, Kind.BOOL));
        }
        if ((one.isNumber() || one == Kind.OBJECT) && (other.isNumber() || other == Kind.OBJECT)) {
            return new Logic.Ints(term(left, Kind.INT), relation, term(right, Kind.INT));
        }
        if (equality && (one == Kind.VECTOR || other == Kind.VECTOR)) {
            return new Logic.Same(term(left, Kind.VECTOR), term(right, Kind.VECTOR));
        }
        if (equality) {
            return new Logic.Same(coercions.boxed(left), coercions.boxed(right));
        }
        Operand order = coercions.applied((a, b, _) -> order(a, b), context.type(Kind.INT), left, right);
        return new Logic.Ints(order.term(), relation, new Loads.NumberConstant(0));
    }

    private static int order(@Nullable Object one, @Nullable Object other) {
        return one instanceof Float || other instanceof Float
                ? Values.compare(Values.toFloat(one), Values.toFloat(other))
                : Values.compare(one, other);
    }

    Operand unary(Prefix prefix, RuntimeType expected) {
        Expressions expressions = context.expressions;
        Expression written = prefix.getOperand();
        if (prefix.getOperator() == Operator.NOT) {
            return bool(new Logic.Not(expressions.term(written, Kind.BOOL)));
        }
        if (prefix.getOperator() == Operator.BIT_NOT) {
            return ints(
                    expressions.operand(written, context.type(Kind.INT)),
                    Operator.BIT_XOR,
                    expressions.constant(-1, Kind.INT));
        }
        Operand value = expressions.operand(written, expected);
        if (prefix.getOperator() == Operator.ADD) {
            return value;
        }
        if (value.term() instanceof Loads.NumberConstant known) {
            return value.kind() == Kind.FLOAT
                    ? expressions.constant(-Float.intBitsToFloat(known.bits()), Kind.FLOAT)
                    : expressions.constant(-known.bits(), Kind.INT);
        }
        return apply(value, Operator.MULTIPLY, expressions.constant(-1, Kind.INT), value.type());
    }

    private Term term(Operand value, Kind kind) {
        return context.coercions.term(value, kind);
    }

    private Operand bool(Term test) {
        return new Operand(test, context.type(Kind.BOOL));
    }
}
