package dev.bellows.json.ui.editor;

import dev.bellows.json.assist.NewLine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Indents a new line. */
@NonNullByDefault({})
public final class Indenting implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.doit && command.length == 0 && command.text != null && command.text.matches("\\R")) {
            NewLine line = NewLine.at(document.get(), command.offset, command.text);
            command.text = line.text();
            command.shiftsCaret = false;
            command.caretOffset = command.offset + line.caret();
        }
    }
}
