package dev.bellows.script.ui.editor;

import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.ide.text.Typing;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Indents new lines and closes brackets as they are typed. */
@NonNullByDefault({})
public final class SmartTyping implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (!command.doit
                || command.length > 0
                || command.text == null
                || command.text.length() > 2
                || command.text.isEmpty()
                || Lines.isWordPart(command.text.charAt(0))) {
            return;
        }
        Typing.of(document.get(), command.offset, command.text).ifPresent(result -> {
            command.offset = result.edit().offset();
            command.length = result.edit().length();
            command.text = result.edit().replacement();
            if (result.caret() != command.offset + command.text.length()) {
                command.shiftsCaret = false;
                command.caretOffset = result.caret();
            }
        });
    }
}
