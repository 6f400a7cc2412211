package dev.bellows.script.ui.change;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.format.Formatter;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.ui.CaretCommand;
import dev.bellows.script.ui.Editors;
import dev.bellows.ui.text.TextEdits;
import java.util.List;
import org.eclipse.jface.text.IDocument;

/** Formats the selected lines, or the whole script. */
public final class FormatScript extends CaretCommand {
    @Override
    protected Runnable prepare(Caret caret, OpenFile file, Progress progress) throws RefusedException {
        String text = file.text();
        Range range = caret.selection().length() == 0 ? new Range(0, text.length()) : caret.selection();
        try {
            List<TextEdit> edits = new Formatter(file.project().dialect())
                    .edits(text, ScriptChecker.flagsOf(file.project(), file.location()), range);
            return () -> {
                IDocument document = Editors.documentOf(caret.editor());
                if (document.get().equals(text) && Editors.mayEdit(caret.editor())) {
                    TextEdits.apply(document, edits);
                }
            };
        } catch (Formatter.Refusal refusal) {
            throw new RefusedException("Not formatted. Line "
                    + file.source().position(refusal.problem().offset()).line() + ": " + refusal.getMessage());
        }
    }
}
