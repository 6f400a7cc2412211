package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.Shown;
import dev.bellows.script.runtime.machine.ScriptError;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A variable, field or element. */
@NonNullByDefault({})
final class ScriptVariable extends ScriptElement implements IVariable {
    private final ScriptFrame frame;
    private final Shown shown;
    private final ScriptValue value;
    private final boolean changed;

    ScriptVariable(ScriptFrame frame, Shown shown) {
        super(frame.target());
        this.frame = frame;
        this.shown = shown;
        this.value = new ScriptValue(frame, shown);
        this.changed = frame.hasChanged(shown);
    }

    String path() {
        return shown.path();
    }

    @Override
    public IValue getValue() {
        return value;
    }

    @Override
    public String getName() {
        return shown.name();
    }

    @Override
    public String getReferenceTypeName() {
        return shown.type();
    }

    @Override
    public boolean hasValueChanged() {
        return changed;
    }

    @Override
    public boolean supportsValueModification() {
        return !shown.path().isEmpty() && !shown.path().equals("this");
    }

    @Override
    public void setValue(String expression) throws DebugException {
        try {
            target().debugger().assign(frame.stopped(), shown, expression);
        } catch (ScriptError error) {
            throw new DebugException(Status.warning(error.getMessage()));
        }
        frame.invalidate();
    }

    @Override
    public void setValue(IValue other) throws DebugException {
        setValue(other.getValueString());
    }

    @Override
    public boolean verifyValue(String expression) {
        return !expression.isBlank();
    }

    @Override
    public boolean verifyValue(IValue other) {
        return other instanceof ScriptValue;
    }
}
