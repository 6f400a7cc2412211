package dev.bellows.script.ui;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.syntax.Range;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.JobProgress;
import dev.bellows.ui.shell.Picker;
import dev.bellows.ui.shell.UiThread;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** A command about the place of the caret. It works out its answer in a job, and then acts on the UI thread. */
public abstract class CaretCommand extends AbstractHandler {
    /** The editor that a command was given in, and its selection at that time. */
    public record Caret(ITextEditor editor, ModFile file, Range selection) {
        public int offset() {
            return selection.offset();
        }

        /** Lets the user choose, at the caret, unless there is only one thing to choose. */
        public void choose(String prompt, List<Picker.Choice> choices) {
            StyledText text = editor.getAdapter(ITextViewer.class).getTextWidget();
            if (choices.size() == 1) {
                choices.getFirst().action().run();
            } else {
                Point at = text.getLocationAtOffset(text.getCaretOffset());
                Picker.open(text, new Point(at.x, at.y + text.getLineHeight()), prompt, choices);
            }
        }
    }

    /** Returns what to do on the UI thread. */
    protected abstract Runnable prepare(Caret caret, OpenFile file, Progress progress) throws RefusedException;

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            Range range = new Range(selection.getOffset(), selection.getOffset() + selection.getLength());
            ModFile.of(Editors.documentOf(editor)).ifPresent(file -> {
                Caret caret = new Caret(editor, file, range);
                Control control = editor.getAdapter(Control.class);
                Job.create("Reading " + editor.getTitle(), (ICoreRunnable)
                                monitor -> UiThread.later(control, answer(caret, monitor)))
                        .schedule();
            });
        }
        return null;
    }

    private Runnable answer(Caret caret, IProgressMonitor monitor) {
        try {
            return prepare(caret, OpenFiles.of(caret.file()), new JobProgress(monitor));
        } catch (RefusedException | ProjectException refused) {
            return () -> Editors.complain(refused.getMessage());
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
    }
}
