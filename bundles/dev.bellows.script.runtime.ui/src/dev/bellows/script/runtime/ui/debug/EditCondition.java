package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.ui.Sources;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.statushandlers.StatusManager;

/** Asks for the condition of the selected breakpoint, or of the one on an editor's line, which is made if need be. */
@NonNullByDefault({})
public final class EditCondition extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchPart part = HandlerUtil.getActivePart(event);
        ISelection selection = HandlerUtil.getCurrentSelection(event);
        try {
            if (selection instanceof IStructuredSelection items
                    && items.getFirstElement() instanceof ScriptBreakpoint chosen) {
                Optional<String> condition = ask(event, chosen.condition());
                if (condition.isPresent()) {
                    chosen.setCondition(condition.get());
                }
            } else if (selection instanceof ITextSelection caret
                    && Sources.fileOf(part).isPresent()) {
                boolean inRuler = event.getParameter("ruler") != null;
                int line = 1
                        + (inRuler
                                ? part.getAdapter(IVerticalRulerInfo.class).getLineOfLastMouseButtonActivity()
                                : caret.getStartLine());
                Optional<ScriptBreakpoint> existing = Toggling.find(part, line);
                Optional<String> condition =
                        ask(event, existing.map(ScriptBreakpoint::condition).orElse(""));
                if (condition.isPresent()) {
                    (existing.isPresent()
                                    ? existing.get()
                                    : ScriptBreakpoint.add(Sources.fileOf(part).orElseThrow(), line))
                            .setCondition(condition.get());
                }
            }
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
        return null;
    }

    private static Optional<String> ask(ExecutionEvent event, String current) {
        InputDialog dialog = new InputDialog(
                HandlerUtil.getActiveShell(event),
                "Breakpoint Condition",
                "Stop only when this expression is true. Leave it empty to stop always.",
                current,
                null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }
}
