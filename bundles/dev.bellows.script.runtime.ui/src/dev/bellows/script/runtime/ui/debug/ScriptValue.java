package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.Shown;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The value of a variable or of an expression, as it was when it was asked for. */
@NonNullByDefault({})
final class ScriptValue extends ScriptElement implements IValue {
    private final ScriptFrame frame;
    private final Shown shown;
    private IVariable[] members;

    ScriptValue(ScriptFrame frame, Shown shown) {
        super(frame.target());
        this.frame = frame;
        this.shown = shown;
    }

    @Override
    public String getReferenceTypeName() {
        return shown.type();
    }

    @Override
    public String getValueString() {
        return shown.value();
    }

    @Override
    public boolean isAllocated() {
        return true;
    }

    @Override
    public synchronized IVariable[] getVariables() {
        if (members == null) {
            members = frame.variablesOf(() -> target().debugger().membersOf(shown));
        }
        return members;
    }

    @Override
    public boolean hasVariables() {
        return shown.hasMembers();
    }
}
