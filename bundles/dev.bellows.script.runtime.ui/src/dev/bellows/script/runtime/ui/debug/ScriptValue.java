package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.Shown;
import java.util.List;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The value of a variable or of an expression, as it was when it was asked for. */
@NonNullByDefault({})
final class ScriptValue extends ScriptElement implements IValue {
    private static final int MOST_MEMBERS = 12;

    private final ScriptFrame frame;
    private final Shown shown;
    private IVariable[] members;

    ScriptValue(ScriptFrame frame, Shown shown) {
        super(frame.target());
        this.frame = frame;
        this.shown = shown;
    }

    /** The value, and below it the first members. Those that are strong references are marked {@code ref}. */
    String detail() {
        List<Shown> all = target().debugger().membersOf(shown);
        StringBuilder text = new StringBuilder(shown.value());
        for (Shown member : all.subList(0, Math.min(all.size(), MOST_MEMBERS))) {
            text.append(member.type().startsWith("ref ") ? "\n  ref " : "\n  ").append(member.name());
            text.append(member.value().isEmpty() ? "" : " = " + member.value());
        }
        return text + (all.size() > MOST_MEMBERS ? "\n  and " + (all.size() - MOST_MEMBERS) + " more" : "");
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
