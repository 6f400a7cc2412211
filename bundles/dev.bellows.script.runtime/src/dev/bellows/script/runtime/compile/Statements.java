package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.code.Arithmetic;
import dev.bellows.script.runtime.code.Control;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Logic;
import dev.bellows.script.runtime.code.Stores;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Body;
import dev.bellows.script.runtime.machine.Global;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.MapInstance;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Slot;
import dev.bellows.script.symbols.ClassType;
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
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Parameter;
import dev.bellows.script.tree.Return;
import dev.bellows.script.tree.Statement;
import dev.bellows.script.tree.Switch;
import dev.bellows.script.tree.ThreadStart;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import dev.bellows.script.tree.While;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Translates the statements of a function. */
final class Statements {
    private final Context context;

    Statements(Context context) {
        this.context = context;
    }

    static boolean isHalt(ExpressionStatement statement, Context context) {
        return statement.getExpression() instanceof Name name
                && name.getName().equals("debug")
                && context.script.symbolOf(name) == null;
    }

    Body function(Function function) {
        List<Slot> parameters = context.routine.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            context.declare(symbolOf(function.getParameters().get(i)), parameters.get(i), null);
        }
        Action body = statement(function.getBody());
        Object zero = context.routine.result().kind().zero();
        boolean needsResult = zero != null && !context.routine.result().kind().isNumber();
        return context.body(
                needsResult ? new Control.Pair(body, new Control.Result(new Loads.Constant(zero), false)) : body);
    }

    private VariableSymbol symbolOf(Declarator declarator) {
        return (VariableSymbol) Objects.requireNonNull(context.script.symbolOf(declarator));
    }

    /** Translates something whose locals go out of scope when it ends. */
    private Action block(Supplier<Action> translation) {
        Local outer = context.scope;
        Action action = context.scoped(translation);
        context.scope = outer;
        return action;
    }

    private Action nested(Statement statement) {
        return statement instanceof Block ? statement(statement) : block(() -> statement(statement));
    }

    private Action statement(Statement statement) {
        if (statement instanceof Block block) {
            return block(() -> Control.inOrder(
                    block.getStatements().stream().map(this::statement).toList()));
        }
        if (!Point.standsAt(statement)) {
            return Control.NOTHING;
        }
        return switch (statement) {
            case If choice -> choice(choice);
            case While loop -> loop(condition(loop, loop.getCondition()), nested(loop.getBody()), Control.NOTHING);
            case For loop -> block(() -> forLoop(loop));
            case Foreach loop -> block(() -> guarded(() -> foreachLoop(loop)));
            case Switch selection -> block(() -> guarded(() -> selection(selection)));
            case Variables locals -> {
                Point point = context.point(locals);
                yield context.at(
                        point,
                        Control.inOrder(
                                locals.getVariables().stream().map(this::local).toList()));
            }
            default -> simple(statement, statement, () -> plain(statement));
        };
    }

    /** A statement that holds no others, or a part of one that does. */
    private Action simple(Node place, Node text, Supplier<Action> translation) {
        return context.at(
                context.point(place),
                context.scoped(() -> guarded(() -> {
                    context.requireSound(text);
                    return translation.get();
                })));
    }

    private static Action guarded(Supplier<Action> translation) {
        try {
            return translation.get();
        } catch (ScriptError error) {
            return new Loads.Failure(error);
        }
    }

    private Action plain(Statement statement) {
        return switch (statement) {
            case ExpressionStatement plain ->
                isHalt(plain, context) ? Control.NOTHING : context.expressions.effect(plain.getExpression());
            case Return exit -> returning(exit.getValue());
            case Break _ -> new Control.Jump(Action.BREAK);
            case Continue _ -> new Control.Jump(Action.CONTINUE);
            case Delete deletion -> new Stores.Destroy(context.expressions.term(deletion.getValue(), Kind.ANY));
            case ThreadStart start -> context.calls.thread(start.getCall());
            default -> throw context.unknown(statement);
        };
    }

    private Action returning(@Nullable Expression value) {
        RuntimeType result = context.routine.result();
        if (result.kind() != Kind.VOID && value != null) {
            return context.result(context.expressions.operand(value, result));
        }
        Action exit = new Control.Jump(Action.RETURN);
        return value == null ? exit : new Control.Pair(context.expressions.effect(value), exit);
    }

    private Action local(Variable variable) {
        VariableSymbol symbol = symbolOf(variable);
        RuntimeType type = context.typeOf(variable);
        if (symbol.has(Modifier.STATIC)) {
            Global global = context.linker.staticLocal(variable, type, context);
            context.declare(symbol, new Slot(symbol.name(), type, -1), global);
            return new Stores.Discard(new Loads.Static(global), type.kind().isNumber());
        }
        Place place = context.places.local(
                context.declare(symbol, context.slot(symbol.name(), type), null).slot());
        return context.scoped(() -> guarded(() -> place.write(context.creations.firstValue(variable, type, true))));
    }

    /** A test that is a point of its statement, so that each turn of a loop passes it. */
    private Term condition(Statement statement, @Nullable Expression written) {
        Term test = written == null ? new Loads.NumberConstant(1) : test(written);
        int order = written == null ? statement.getOffset() : written.getEnd();
        return context.conditionAt(new Point(context, statement, order), test);
    }

    private Term test(Expression written) {
        return context.scopedCondition(() -> {
            try {
                context.requireSound(written);
                return context.expressions.term(written, Kind.BOOL);
            } catch (ScriptError error) {
                return new Loads.Failure(error);
            }
        });
    }

    private Action choice(If choice) {
        Statement otherwise = choice.getOtherwise();
        return new Control.Choice(
                condition(choice, choice.getCondition()),
                nested(choice.getThen()),
                otherwise == null ? Control.NOTHING : nested(otherwise));
    }

    private Action loop(Term condition, Action body, Action step) {
        return new Control.Loop(new Control.Turns(context.machine, condition, body, step));
    }

    private Action forLoop(For loop) {
        Action start = statement(loop.getStart());
        Term condition = condition(loop, loop.getCondition());
        Action body = nested(loop.getBody());
        List<Action> steps = new ArrayList<>();
        for (Expression step : loop.getSteps()) {
            steps.add(new Control.AtLine(
                    context.source.lineOf(step),
                    context.scoped(() -> guarded(() -> {
                        context.requireSound(step);
                        return context.expressions.effect(step);
                    }))));
        }
        return Control.inOrder(List.of(start, loop(condition, body, Control.inOrder(steps))));
    }

    /** The collection is kept alive meanwhile, and its size is read anew for each turn. */
    private Action foreachLoop(Foreach loop) {
        Expression written = loop.getCollection();
        RuntimeType type = context.typeOf(written);
        if (!type.isStaticArray() && type.container().isEmpty()) {
            return simple(loop, written, () -> new Loads.Failure(context.unknown(written)));
        }
        Coercions coercions = context.coercions;
        RuntimeType integer = context.type(Kind.INT);
        Place held = context.places.local(context.slot("", type));
        Place index = context.places.local(context.slot("", integer));
        Action start = simple(
                loop,
                written,
                () -> Control.inOrder(List.of(
                        held.write(context.expressions.converted(written, type)),
                        index.write(Operand.constant(0, integer)))));
        Operand collection = new Operand(new Loads.Present(held.read().term(), context.written(written)), type);
        Operand at = index.read();
        Operand size = new Operand(new Loads.Count(collection.term()), integer);
        Operand key = at;
        Operand element = new Operand(new Loads.Element(collection.term(), at.term()), type.element());
        if (type.container().equals("map")) {
            size = coercions.applied((map, _, _) -> ((MapInstance) map).size(), integer, collection);
            key = coercions.applied((map, i, _) -> ((MapInstance) map).keyAt((Integer) i), type.key(), collection, at);
            element = coercions.applied(
                    (map, i, _) -> ((MapInstance) map).valueAt((Integer) i), type.element(), collection, at);
        }
        Term more = context.conditionAt(
                context.point(written), new Logic.Ints(at.term(), Logic.Relation.LESS, size.term()));
        List<Operand> offered = loop.getVariables().size() == 1 ? List.of(element) : List.of(key, element);
        Action step = index.write(new Operand(new Arithmetic.IntSum(at.term(), new Loads.NumberConstant(1)), integer));
        return new Control.Pair(start, loop(more, block(() -> turn(loop, offered)), step));
    }

    private Action turn(Foreach loop, List<Operand> offered) {
        List<Action> actions = new ArrayList<>();
        for (int i = 0; i < offered.size(); i++) {
            Parameter variable = loop.getVariables().get(i);
            context.requireSound(variable);
            Slot slot = context.slot(variable.getName(), context.typeOf(variable));
            context.declare(symbolOf(variable), slot, null);
            actions.add(context.places.local(slot).write(context.coercions.convert(offered.get(i), slot.type())));
        }
        actions.add(nested(loop.getBody()));
        return Control.inOrder(actions);
    }

    /** The labels are tried in their order. Then the statements run from the one that matched. */
    private Action selection(Switch selection) {
        Expression written = selection.getValue();
        Type declared = context.script.typeOf(written);
        RuntimeType type = declared instanceof ClassType ? context.typeOf(written) : context.type(Kind.of(declared));
        Place tested = context.places.local(context.slot("", type));
        Action start = simple(selection, written, () -> tested.write(context.expressions.converted(written, type)));
        int entry = context.slot("", context.type(Kind.INT)).index();
        List<Statement> statements = selection.getBody().getStatements();
        List<Action> tests = new ArrayList<>();
        List<Action> body = new ArrayList<>();
        int fallback = statements.size();
        int at = 0;
        while (at < statements.size()) {
            Term here = new Loads.NumberConstant(at);
            if (statements.get(at) instanceof CaseLabel label) {
                if (label.getValue() == null) {
                    fallback = at;
                } else {
                    Action found =
                            new Control.Pair(new Stores.LocalNumber(entry, here), new Control.Jump(Action.BREAK));
                    tests.add(new Control.Choice(matches(tested.read(), label.getValue()), found, Control.NOTHING));
                }
            }
            List<Action> section = new ArrayList<>();
            do {
                section.add(statement(statements.get(at++)));
            } while (at < statements.size() && !(statements.get(at) instanceof CaseLabel));
            body.add(new Control.Choice(
                    new Logic.Ints(new Loads.Local(entry), Logic.Relation.AT_MOST, here),
                    Control.inOrder(section),
                    Control.NOTHING));
        }
        tests.add(new Stores.LocalNumber(entry, new Loads.NumberConstant(fallback)));
        return Control.inOrder(List.of(
                start, new Control.Breakable(Control.inOrder(tests)), new Control.Breakable(Control.inOrder(body))));
    }

    private Term matches(Operand tested, Expression label) {
        return context.scopedCondition(() -> context.operations.compare(
                tested, Logic.Relation.EQUAL, context.expressions.operand(label, tested.type())));
    }
}
