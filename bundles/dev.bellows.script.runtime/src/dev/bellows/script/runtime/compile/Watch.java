package dev.bellows.script.runtime.compile;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.script.runtime.load.SourceUnit;
import dev.bellows.script.runtime.machine.Body;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.ScriptParser;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Return;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.TypedScript;
import dev.bellows.script.typing.TypingRules;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** An expression that a debugger runs in a frame that has stopped. It may call functions and assign to variables. */
public final class Watch {
    private static final String OPENING = "void Watch() { return ";

    private final Machine machine;
    private final List<Local> locals;
    private final Routine routine;
    private final RuntimeType type;

    /** @throws ScriptError if it is no valid expression here */
    Watch(Context place, List<Local> locals, String written) {
        this.machine = place.machine;
        this.locals = locals.stream().filter(local -> local.global() == null).toList();
        String text = OPENING + written.strip().replaceFirst(";$", "").replace('\n', ' ') + "; }";
        ParsedScript parsed = new ScriptParser(machine.program().dialect()).parse(text, Set.of());
        Expression expression = expressionOf(parsed);
        TypedScript typed = TypedScript.ofExpression(
                place.script,
                parsed,
                text,
                expression,
                place.routine.isFunction() ? place.routine.function().symbol() : null,
                locals.stream().map(Local::symbol).toList());
        for (Finding finding : typed.findings().all()) {
            if (finding.problem().isError() && !finding.problem().rule().equals(TypingRules.INACCESSIBLE)) {
                throw new ScriptError(
                        ScriptError.Cause.DOES_NOT_COMPILE, finding.problem().message());
            }
        }
        RuntimeType any = machine.type(Type.Special.ANY);
        this.type = machine.type(typed.typeOf(expression));
        this.routine = new Routine("the expression", null, any, self -> {
            SourceUnit source = new SourceUnit(place.source.unit(), null, SourceText.of(text), parsed);
            Context context = new Context(place.linker, source, typed, place.owner, self);
            context.inherit(locals);
            return context.body(context.scoped(() -> context.result(context.expressions.operand(expression, any))));
        });
    }

    private static Expression expressionOf(ParsedScript parsed) {
        for (Problem problem : parsed.problems()) {
            if (problem.isError()) {
                throw new ScriptError(ScriptError.Cause.DOES_NOT_COMPILE, problem.message());
            }
        }
        if (parsed.tree().getDeclarations().getFirst() instanceof Function function
                && function.getBody().getStatements().size() == 1
                && function.getBody().getStatements().getFirst() instanceof Return exit
                && exit.getValue() != null) {
            return exit.getValue();
        }
        throw new ScriptError(ScriptError.Cause.DOES_NOT_COMPILE, "this is not one expression");
    }

    /** The type that the expression is declared to have. */
    public RuntimeType type() {
        return type;
    }

    /** The boxed value. An object has been retained for the caller. */
    public @Nullable Object in(Frame stopped) {
        Body body = routine.body();
        Frame frame = new Frame(routine, body, stopped.self);
        for (Local local : locals) {
            frame.set(local.slot(), stopped.get(local.slot()));
        }
        machine.enter(machine.top(), frame, body);
        for (Local local : locals) {
            stopped.set(local.slot(), frame.get(local.slot()));
            frame.set(local.slot(), null);
        }
        return frame.result;
    }
}
