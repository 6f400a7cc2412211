package dev.bellows.script.typing;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.index.Modifiers;
import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.Fit;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Break;
import dev.bellows.script.tree.CaseLabel;
import dev.bellows.script.tree.Continue;
import dev.bellows.script.tree.Declarator;
import dev.bellows.script.tree.Delete;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.ExpressionStatement;
import dev.bellows.script.tree.For;
import dev.bellows.script.tree.Foreach;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.If;
import dev.bellows.script.tree.Parameter;
import dev.bellows.script.tree.Return;
import dev.bellows.script.tree.Statement;
import dev.bellows.script.tree.Switch;
import dev.bellows.script.tree.ThreadStart;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import dev.bellows.script.tree.While;
import java.util.List;

/** Types the parameters and statements of functions, and declares their locals. */
final class BodyTyper {
    private final TypedScript script;
    private final Program program;
    private final Scope scope;
    private final TypeReferences references;
    private final ExpressionTyper expressions;

    private int bodyStart;
    private int loops;
    private int switches;

    BodyTyper(TypedScript script, Scope scope, TypeReferences references, ExpressionTyper expressions) {
        this.script = script;
        this.program = script.program();
        this.scope = scope;
        this.references = references;
        this.expressions = expressions;
    }

    void function(Function function) {

        Block body = function.getBody();
        bodyStart = body == null ? function.getEnd() : body.getOffset();
        references.resolve(function.getType());
        int outer = scope.openBlock();
        for (Parameter parameter : function.getParameters()) {
            Type type = expressions.declarator(parameter, references.ofVariable(parameter.getType()));
            declare(parameter, Modifiers.of(parameter.getModifiers()), type);
        }

        if (body != null) {
            statements(body.getStatements());
        }
        scope.closeBlock(outer);
    }

    private void statements(List<Statement> statements) {
        for (int i = 0; i < statements.size(); i++) {
            statement(statements.get(i));
        }
    }

    /** In DayZ a local lasts to the end of its function, so blocks are no scopes. */
    private int openBlock() {
        return program.isDayZ() ? 0 : scope.openBlock();
    }

    private void closeBlock(int outer) {
        if (!program.isDayZ()) {
            scope.closeBlock(outer);
        }
    }

    private void nested(Statement statement) {
        int outer = openBlock();
        if (statement instanceof Block block) {
            statements(block.getStatements());
        } else {
            statement(statement);
        }
        closeBlock(outer);
    }

    private void statement(Statement statement) {
        switch (statement) {
            case ExpressionStatement plain -> expressions.type(plain.getExpression());
            case If choice -> conditional(choice);
            case Variables locals -> locals(locals);
            case Return exit -> returning(exit);
            case Block block -> nested(block);
            case Foreach loop -> foreachLoop(loop);
            case For loop -> forLoop(loop);
            case CaseLabel label -> label(label);
            case Break _ -> require(loops + switches > 0, statement, "'break' must stand in a loop or a switch");
            case Continue _ -> require(loops > 0, statement, "'continue' must stand in a loop");
            case Switch selection -> selection(selection);
            case While loop -> {
                expressions.condition(loop.getCondition());
                loopBody(loop.getBody());
            }
            case Delete deletion -> deletion(deletion);
            case ThreadStart start -> expressions.type(start.getCall());
            default -> {}
        }
    }

    private void conditional(If first) {
        Statement otherwise = first;
        while (otherwise instanceof If choice) {
            expressions.condition(choice.getCondition());
            nested(choice.getThen());
            otherwise = choice.getOtherwise();
        }
        if (otherwise != null) {
            nested(otherwise);
        }
    }

    private void locals(Variables locals) {
        boolean inferred = isAuto(locals.getType());
        Type declared = inferred ? Type.Special.UNKNOWN : references.ofVariable(locals.getType());
        Modifiers modifiers = Modifiers.of(locals.getModifiers());
        for (Variable variable : locals.getVariables()) {
            // A local is visible in its own first value.
            VariableSymbol local =
                    inferred ? null : declare(variable, modifiers, ExpressionTyper.typeOf(variable, declared));
            expressions.declarator(variable, declared);
            if (local == null) {
                declare(variable, modifiers, script.setType(locals.getType(), infer(variable)));
            }
        }
    }

    private Type infer(Variable variable) {
        Expression initial = variable.getInitial();
        Type given = initial == null ? Type.Special.VOID : script.typeOf(initial);
        if (given == Type.Special.VOID) {
            script.findings()
                    .error(
                            variable,
                            TypingRules.TYPE_MISMATCH,
                            "'" + variable.getName() + "' is auto, so it needs a first value that has a type");
        }
        return switch (given.category()) {
            case VOID, NULL, LIST -> Type.Special.UNKNOWN;
            case TYPENAME -> program.core().typename();
            case FUNCTION -> program.core().func();
            case VECTOR -> program.core().vector();
            default -> given;
        };
    }

    private static boolean isAuto(TypeReference type) {
        return type.getName().equals("auto");
    }

    private VariableSymbol declare(Declarator declarator, Modifiers modifiers, Type type) {
        String name = declarator.getName();
        VariableSymbol earlier = scope.local(name);
        if (earlier != null && !name.isEmpty()) {
            boolean hidesParameter = earlier.header().offset() < bodyStart && declarator.getOffset() > bodyStart;
            boolean unused = declarator.eContainer() instanceof Function function && function.getBody() == null;
            boolean refused = !hidesParameter
                    && !unused
                    && (program.isDayZ() || scope.isInThisBlock(name) && !isDirectlyInSwitch(declarator));
            String message = program.isDayZ()
                    ? "'" + name
                            + "' is already declared in this function, and in DayZ a local lasts to its end; rename it"
                    : "'" + name + "' is already declared in this function; rename it";
            script.findings()
                    .report(
                            refused ? Severity.ERROR : Severity.WARNING,
                            Findings.placeOf(declarator),
                            TypingRules.DUPLICATE,
                            message,
                            List.of());
        }
        VariableSymbol local = VariableSymbol.local(name, declarator.getNameOffset(), modifiers, script.unit(), type);
        scope.declare(local);
        script.setType(declarator, type);
        script.bind(declarator, local);
        return local;
    }

    /** Reforger's own scripts declare a name again under another case. */
    private static boolean isDirectlyInSwitch(Declarator declarator) {
        return declarator.eContainer().eContainer().eContainer() instanceof Switch;
    }

    private void returning(Return exit) {
        FunctionSymbol function = scope.function();
        Expression value = exit.getValue();
        Type given = value == null ? Type.Special.VOID : expressions.type(value);
        if (function == null) {
            return;
        }
        Type result = function.result();
        if (result != Type.Special.VOID && value != null) {
            expressions.expectations().expect(value, result, () -> "the result of " + function.name());
        } else if (result != Type.Special.VOID) {
            script.findings()
                    .error(
                            exit,
                            TypingRules.RETURN_VALUE,
                            function.name() + " must return " + function.info().result() + "; give a value here");
        } else if (value != null && given != Type.Special.VOID && given != Type.Special.UNKNOWN) {
            script.findings()
                    .error(value, TypingRules.RETURN_VALUE, function.name() + " is void and cannot return a value");
        }
    }

    private void forLoop(For loop) {
        int outer = openBlock();
        statement(loop.getStart());
        Expression condition = loop.getCondition();
        if (condition != null) {
            expressions.condition(condition);
        }
        loop.getSteps().forEach(expressions::type);
        loopBody(loop.getBody());
        closeBlock(outer);
    }

    private void foreachLoop(Foreach loop) {
        Type collection = expressions.type(loop.getCollection());
        List<Type> offered = keyAndElement(loop.getCollection(), collection);
        List<Parameter> variables = loop.getVariables();
        int outer = openBlock();
        for (int i = 0; i < variables.size(); i++) {
            Parameter variable = variables.get(i);
            Type given = i == variables.size() - 1 ? offered.getLast() : offered.getFirst();
            Type type = isAuto(variable.getType())
                    ? script.setType(variable.getType(), given)
                    : expressions.declarator(variable, references.ofVariable(variable.getType()));
            if (i == 2) {
                script.findings()
                        .error(
                                variable,
                                TypingRules.INVALID_OPERATION,
                                "foreach takes an element, or a key and an element, and no more");
            } else if (variables.size() <= 2 && Conversions.fit(given, type) == Fit.NONE) {
                String message =
                        "'" + variable.getName() + "' is " + type + ", but " + collection + " gives it " + given;
                script.findings().error(variable, TypingRules.TYPE_MISMATCH, message);
            }
            declare(variable, Modifiers.of(variable.getModifiers()), type);
        }
        loopBody(loop.getBody());
        closeBlock(outer);
    }

    private List<Type> keyAndElement(Expression written, Type collection) {
        Type integer = program.core().integer();
        if (collection instanceof Type.StaticArray array) {
            return List.of(integer, array.element());
        }
        if (collection instanceof ClassType type) {
            ClassType container = type.asContainer();
            if (container != null) {
                boolean keyed = container.symbol().typeParameters().size() == 2;
                return List.of(keyed ? container.argument(0) : integer, container.argument(keyed ? 1 : 0));
            }
        }
        if (collection.category() != Category.OPEN) {
            String message = "foreach needs an array, a set or a map, not " + collection;
            script.findings().error(written, TypingRules.INVALID_OPERATION, message);
        }
        return List.of(Type.Special.UNKNOWN, Type.Special.UNKNOWN);
    }

    private void loopBody(Statement body) {
        loops++;
        nested(body);
        loops--;
    }

    private void selection(Switch selection) {
        expressions.type(selection.getValue());
        switches++;
        nested(selection.getBody());
        switches--;
    }

    private void label(CaseLabel label) {
        require(switches > 0, label, "this label must stand in a switch");
        Expression value = label.getValue();
        if (value != null) {
            Type given = expressions.type(value);
            if (label.eContainer().eContainer() instanceof Switch selection) {
                Type tested = script.typeOf(selection.getValue());
                if (Conversions.fit(tested, given) == Fit.NONE && tested.category() != Category.VOID) {
                    expressions.expectations().expect(value, tested, () -> "a case of this switch");
                }
            }
        }
    }

    private void deletion(Delete deletion) {
        Type type = expressions.type(deletion.getValue());
        if (type.category() != Category.OBJECT && type.category() != Category.OPEN) {
            script.findings()
                    .error(
                            deletion.getValue(),
                            TypingRules.INVALID_OPERATION,
                            "only an object can be deleted, not " + type);
        }
    }

    private void require(boolean holds, Statement statement, String message) {
        if (!holds) {
            script.findings().error(statement, TypingRules.MISPLACED_JUMP, message);
        }
    }
}
