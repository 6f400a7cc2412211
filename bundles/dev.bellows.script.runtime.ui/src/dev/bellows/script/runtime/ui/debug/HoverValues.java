package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.Shown;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.ui.LiveValues;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;

/** Gives the editor's hover the values of the selected frame, unless its file has changed since the run began. */
@NonNullByDefault({})
public final class HoverValues implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object document, Class<T> wanted) {
        if (DebugUITools.getDebugContext() instanceof ScriptFrame frame
                && frame.isSuspended()
                && frame.stopped().sourceText().equals(((IDocument) document).get())) {
            LiveValues values = offset -> frame.stopped().variableAt(offset).map(name -> describe(frame, name));
            return wanted.cast(values);
        }
        return null;
    }

    /** Null for the name of a type, and for a local that is not in scope. */
    private static String describe(ScriptFrame frame, String expression) {
        try {
            Shown shown = frame.target().debugger().evaluate(frame.stopped(), expression);
            return shown.value().equals(expression)
                    ? null
                    : expression + " = " + new ScriptValue(frame, shown).detail();
        } catch (ScriptError error) {
            return error.cause() == ScriptError.Cause.DOES_NOT_COMPILE ? null : error.getMessage();
        }
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {LiveValues.class};
    }
}
