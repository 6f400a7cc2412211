package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.debug.Debugger;
import dev.bellows.script.runtime.debug.Shown;
import dev.bellows.script.runtime.machine.ScriptError;
import java.util.List;
import java.util.Optional;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/** While a script has stopped, shows the value of the variable that the mouse rests on, with its members. */
@NonNullByDefault({})
public final class ValueHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private static final int MOST_MEMBERS = 12;

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return expressionAt(viewer, offset).isPresent() ? new Region(offset, 1) : null;
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        ScriptFrame frame = selected();
        Optional<String> expression = region == null ? Optional.empty() : expressionAt(viewer, region.getOffset());
        if (frame == null || expression.isEmpty()) {
            return null;
        }
        Debugger debugger = frame.target().debugger();
        try {
            Shown value = debugger.evaluate(frame.stopped(), expression.get());
            return value.type().equals("typename") && value.value().equals(value.name())
                    ? null
                    : describe(value, debugger.membersOf(value));
        } catch (ScriptError error) {
            return error.cause() == ScriptError.Cause.DOES_NOT_COMPILE ? null : error.getMessage();
        }
    }

    private static String describe(Shown value, List<Shown> members) {
        StringBuilder text = new StringBuilder(value.name() + " = " + value.value());
        members.stream()
                .limit(MOST_MEMBERS)
                .forEach(member -> text.append("\n    " + member.name())
                        .append(member.value().isEmpty() ? "" : " = " + member.value()));
        if (members.size() > MOST_MEMBERS) {
            text.append("\n    and " + (members.size() - MOST_MEMBERS) + " more");
        }
        return text.toString();
    }

    private static ScriptFrame selected() {
        return DebugUITools.getDebugContext() instanceof ScriptFrame frame && frame.isSuspended() ? frame : null;
    }

    /** There is none in another file, or in one that has changed since the run began. */
    private static Optional<String> expressionAt(ITextViewer viewer, int offset) {
        return Optional.ofNullable(selected())
                .map(ScriptFrame::stopped)
                .filter(frame -> frame.sourceText().equals(viewer.getDocument().get()))
                .flatMap(frame -> frame.variableAt(offset));
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, (DefaultInformationControl.IInformationPresenter) null);
    }
}
