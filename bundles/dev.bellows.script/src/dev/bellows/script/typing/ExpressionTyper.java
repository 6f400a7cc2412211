package dev.bellows.script.typing;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.CoreTypes;
import dev.bellows.script.symbols.Fit;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.TypeTable;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.BoolLiteral;
import dev.bellows.script.tree.BraceList;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Cast;
import dev.bellows.script.tree.Declarator;
import dev.bellows.script.tree.Dimension;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.FloatLiteral;
import dev.bellows.script.tree.IndexAccess;
import dev.bellows.script.tree.IntLiteral;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Missing;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.NullLiteral;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.tree.Parameter;
import dev.bellows.script.tree.Parenthesised;
import dev.bellows.script.tree.Postfix;
import dev.bellows.script.tree.Prefix;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.tree.Super;
import dev.bellows.script.tree.This;
import dev.bellows.script.tree.TypeExpression;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Gives each expression its type. */
final class ExpressionTyper {
    private final TypedScript script;
    private final CoreTypes core;
    private final Scope scope;
    private final TypeReferences references;
    private final Expectations expectations;
    private final NameTyper names;
    private final CallTyper calls;
    private final Operators operators;

    ExpressionTyper(TypedScript script, Scope scope, Unresolved unresolved, TypeReferences references) {
        this.script = script;
        this.core = script.program().core();
        this.scope = scope;
        this.references = references;
        this.expectations = new Expectations(script);
        this.operators = new Operators(core);
        Access access = new Access(script, scope);
        this.names = new NameTyper(script, scope, unresolved, access);
        this.calls = new CallTyper(
                script, scope, this, names, unresolved, access, new Overloads(script, expectations, access));
    }

    Expectations expectations() {
        return expectations;
    }

    Type type(Expression expression) {
        return script.setType(expression, compute(expression));
    }

    private Type compute(Expression expression) {
        return switch (expression) {
            case Name name -> names.name(name);
            case Call call -> calls.call(call);
            case MemberAccess member -> names.member(member, type(member.getReceiver()));
            case IntLiteral _ -> core.integer();
            case Binary binary -> binary(binary);
            case StringLiteral _ -> core.string();
            case Assignment assignment -> assignment(assignment);
            case Prefix prefix -> unary(prefix, prefix.getOperator(), prefix.getOperand());
            case BoolLiteral _ -> core.bool();
            case NullLiteral _ -> Type.Special.NULL;
            case FloatLiteral _ -> core.floating();
            case IndexAccess access -> calls.index(access, null);
            case NamedArgument named -> namedArgument(named);
            case Parenthesised inner -> type(inner.getInner());
            case This _, Super _ -> self(expression);
            case New creation ->
                calls.construct(
                        creation, creation.getType(), references.resolve(creation.getType()), creation.getArguments());
            case Postfix postfix -> unary(postfix, postfix.getOperator(), postfix.getOperand());
            case BraceList list -> list(list);
            case TypeExpression named -> new Type.TypeValue(references.resolve(named.getType()));
            case Cast cast -> cast(cast);
            default -> Type.Special.UNKNOWN;
        };
    }

    /** Types the sizes, first value or construction of a variable or parameter, and returns its full type. */
    Type declarator(Declarator declarator, Type declared) {
        List<Dimension> dimensions = declarator.getDimensions();
        for (int i = 0; i < dimensions.size(); i++) {
            Expression size = dimensions.get(i).getSize();
            if (size != null) {
                type(size);
                expectations.expect(size, core.integer(), () -> "the size of an array");
            }
        }
        Type type = typeOf(declarator, declared);
        Expression initial = declarator.getInitial();
        if (initial != null) {
            type(initial);
            expectations.expect(initial, type, () -> "'" + declarator.getName() + "'");
        } else if (declarator instanceof Variable variable && variable.isConstructed()) {
            calls.construct(variable, variable, type, variable.getArguments());
        }
        return type;
    }

    /** The type of a variable with the brackets on its name. Brackets on both the type and the name count once. */
    static Type typeOf(Declarator declarator, Type declared) {
        EObject holder = declarator.eContainer();
        TypeReference written =
                declarator instanceof Parameter parameter ? parameter.getType() : ((Variables) holder).getType();
        return TypeTable.withDimensions(
                declared,
                declarator.getDimensions().size() - written.getDimensions().size());
    }

    /** Anything but a call without a result can be tested. */
    void condition(Expression condition) {
        type(condition);
        expectations.expect(condition, core.bool(), () -> "a condition");
    }

    private Type namedArgument(NamedArgument named) {
        if (script.program().isDayZ()) {
            script.findings()
                    .error(named, TypingRules.ARGUMENT_NAME, "DayZ has no named arguments; give them in order");
        }
        return type(named.getValue());
    }

    private Type list(BraceList list) {
        List<Type> items = new ArrayList<>();
        for (Expression item : list.getItems()) {
            items.add(type(item));
        }
        return new Type.ListValue(items);
    }

    private Type cast(Cast cast) {
        Type type = references.resolve(cast.getType());
        type(cast.getOperand());
        if (cast.getOperand() instanceof BraceList) {
            expectations.expect(cast.getOperand(), type, () -> "what is cast");
        }
        return type;
    }

    /** In a modded class {@code super} has the type of the class itself; calls on it skip the upper layers. */
    private Type self(Expression keyword) {
        ClassLayer layer = scope.layer();
        if (layer == null || !scope.hasObject() && keyword instanceof This) {
            String where = layer == null ? "outside a class" : "in a static member";
            script.findings()
                    .error(keyword, TypingRules.NEEDS_OBJECT, "there is no '" + script.textOf(keyword) + "' " + where);
            return Type.Special.UNKNOWN;
        }
        ClassType type = keyword instanceof This || layer.position() > 0
                ? layer.symbol().type()
                : layer.symbol().base();
        return type == null || keyword instanceof Super && layer.isModded() && layer.position() == 0
                ? Type.Special.UNKNOWN
                : type;
    }

    private Type binary(Binary binary) {
        Type left = type(binary.getLeft());
        Type right = type(binary.getRight());
        Type result = operators.binary(binary.getOperator(), left, right);
        return result == null
                ? inapplicable(
                        binary, binary.getLeft().getEnd(), binary.getRight().getOffset(), left + " and " + right)
                : result;
    }

    private Type unary(Expression whole, Operator operator, Expression operand) {
        Type type = type(operand);
        Type result = operators.unary(operator, type);
        if (result == null) {
            return whole instanceof Prefix
                    ? inapplicable(whole, whole.getOffset(), operand.getOffset(), type.toString())
                    : inapplicable(whole, operand.getEnd(), whole.getEnd(), type.toString());
        }
        if (operator == Operator.INCREMENT || operator == Operator.DECREMENT) {
            checkAssignable(operand);
        }
        return result;
    }

    private Type assignment(Assignment assignment) {
        Expression target = assignment.getTarget();
        Expression value = assignment.getValue();
        boolean plain = assignment.getOperator() == Operator.ASSIGN;
        if (plain && target instanceof IndexAccess access) {
            return script.setType(target, calls.index(access, value));
        }
        Type type = type(target);
        Type given = type(value);
        if (!checkAssignable(target)) {
            return Type.Special.UNKNOWN;
        }
        if (plain) {
            expectations.expect(
                    value, type, () -> target instanceof Named named ? "'" + named.getName() + "'" : "the value");
            return type;
        }
        Type result = operators.binary(assignment.getOperator(), type, given);
        if (result == null || Conversions.fit(result, type) == Fit.NONE) {
            return inapplicable(assignment, target.getEnd(), value.getOffset(), type + " and " + given);
        }
        if (type.category().isNumber()) {
            expectations.note(value, type);
        }
        return type;
    }

    private boolean checkAssignable(Expression target) {
        if (target instanceof Parenthesised inner) {
            return checkAssignable(inner.getInner());
        }
        Symbol symbol = target instanceof Named ? script.symbolOf(target) : null;
        if (target instanceof Call || target instanceof Prefix || target instanceof Binary) {
            script.findings()
                    .warning(
                            target,
                            TypingRules.NOT_ASSIGNABLE,
                            "this is a result and no variable, so what is assigned to it may be lost");
            return false;
        }
        String fault = "";
        if (symbol instanceof VariableSymbol variable && isChangeableConstant(variable)) {
            script.findings()
                    .warning(
                            target,
                            TypingRules.NOT_ASSIGNABLE,
                            "'" + variable.name() + "' is declared const, and yet is changed here");
        } else if (symbol instanceof VariableSymbol variable) {
            fault = variable.has(Modifier.CONST) ? "'" + variable.name() + "' is a constant and cannot be changed" : "";
        } else if (symbol != null
                || !(target instanceof Named || target instanceof IndexAccess || target instanceof Missing)) {
            fault = "only a variable can be assigned to";
        }
        if (!fault.isEmpty()) {
            script.findings().error(target, TypingRules.NOT_ASSIGNABLE, fault);
        }
        return fault.isEmpty();
    }

    /** DayZ's own scripts assign to a constant field that is not static. */
    private boolean isChangeableConstant(VariableSymbol variable) {
        return script.program().isDayZ()
                && variable.has(Modifier.CONST)
                && variable.layer() != null
                && !variable.has(Modifier.STATIC);
    }

    /** Reports the operator that lies between two offsets. */
    private Type inapplicable(Expression whole, int from, int to, String operands) {
        String sign = script.text()
                .substring(from, Math.max(from, to))
                .replaceAll("(?s)/\\*.*?\\*/|//[^\n]*|#[^\n]*|\\s", "");
        script.findings().error(whole, TypingRules.INVALID_OPERATION, "'" + sign + "' does not work on " + operands);
        return Type.Special.UNKNOWN;
    }
}
