package dev.bellows.script.runtime.ui.debug;

import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.ui.library.LibraryStore;
import dev.bellows.ui.mods.ModFile;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** The labels of the model, and the editors of its sources. */
@NonNullByDefault({})
public final class Presentation extends LabelProvider implements IDebugModelPresentation {
    @Override
    public String getText(Object element) {
        return switch (element) {
            case ScriptFrame frame -> labelOf(frame);
            case ScriptThread thread -> thread.getName();
            case WaitingThread thread -> thread.getName();
            case ScriptBreakpoint breakpoint
            when breakpoint.getMarker() != null ->
                breakpoint.file().location().getFileName() + ":" + breakpoint.line()
                        + (breakpoint.condition().isEmpty() ? "" : " if " + breakpoint.condition());
            default -> null;
        };
    }

    /** The method and its line come first, since the view is narrow and the names of classes are long. */
    private static String labelOf(ScriptFrame frame) {
        int dot = frame.getName().indexOf('.');
        return frame.getName().substring(dot + 1) + ":" + frame.getLineNumber()
                + (dot < 0 ? "" : "  in " + frame.getName().substring(0, dot));
    }

    @Override
    public IEditorInput getEditorInput(Object element) {
        Object source = element instanceof ScriptBreakpoint breakpoint ? breakpoint.file() : element;
        if (!(source instanceof ModFile file)) {
            return null;
        }
        if (file.resource().isPresent()) {
            return new FileEditorInput(file.resource().get());
        }
        return new FileStoreEditorInput(
                file.mod().isPresent()
                        ? new LibraryStore(file.mod().get().resource(), file.location())
                        : EFS.getLocalFileSystem().fromLocalFile(file.location().toFile()));
    }

    @Override
    public String getEditorId(IEditorInput input, Object element) {
        return "org.eclipse.ui.genericeditor.GenericEditor";
    }

    @Override
    public void setAttribute(String attribute, Object value) {}

    @Override
    public void computeDetail(IValue value, IValueDetailListener listener) {
        ScriptValue own = (ScriptValue) value;
        try {
            listener.detailComputed(value, own.detail());
        } catch (ScriptError _) {
            // The run has gone on.
            listener.detailComputed(value, own.getValueString());
        }
    }
}
