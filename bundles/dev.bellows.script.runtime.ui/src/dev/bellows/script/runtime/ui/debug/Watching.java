package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.Shown;
import dev.bellows.script.runtime.machine.ScriptError;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Works out the expressions of the Expressions view. */
@NonNullByDefault({})
public final class Watching implements IWatchExpressionDelegate {
    private record Result(String text, IValue value, String[] errors) implements IWatchExpressionResult {
        @Override
        public IValue getValue() {
            return value;
        }

        @Override
        public boolean hasErrors() {
            return errors.length > 0;
        }

        @Override
        public String[] getErrorMessages() {
            return errors;
        }

        @Override
        public String getExpressionText() {
            return text;
        }

        @Override
        public DebugException getException() {
            return null;
        }
    }

    @Override
    public void evaluateExpression(String expression, IDebugElement context, IWatchExpressionListener listener) {
        IStackFrame top = context instanceof ScriptThread thread ? thread.getTopStackFrame() : null;
        if (!((top == null ? context : top) instanceof ScriptFrame frame) || !frame.isSuspended()) {
            listener.watchEvaluationFinished(null);
            return;
        }
        Job.createSystem("Evaluating " + expression, (ICoreRunnable)
                        _ -> listener.watchEvaluationFinished(evaluate(frame, expression)))
                .schedule();
    }

    private static Result evaluate(ScriptFrame frame, String expression) {
        try {
            Shown shown = frame.target().debugger().evaluate(frame.stopped(), expression);
            return new Result(expression, new ScriptValue(frame, shown), new String[0]);
        } catch (ScriptError error) {
            return new Result(expression, null, new String[] {error.getMessage()});
        }
    }
}
