package dev.bellows.json.ui.editor;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonFormatter;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ui.Editors;
import dev.bellows.ui.text.TextEdits;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Formats the selected lines, or the whole text. */
@NonNullByDefault({})
public final class FormatJson extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        JsonFile.editorOf(HandlerUtil.getActivePart(event)).ifPresent(FormatJson::format);
        return null;
    }

    private static void format(ITextEditor editor) {
        IDocument document = Editors.documentOf(editor);
        JsonDocument json = JsonDocument.parse(document.get());
        Optional<Problem> obstacle = JsonFormatter.obstacle(json);
        if (obstacle.isPresent()) {
            int line =
                    SourceText.of(json.text()).position(obstacle.get().offset()).line();
            Editors.complain(
                    "Not formatted. Line " + line + ": " + obstacle.get().message());
            return;
        }
        List<TextEdit> edits = JsonFormatter.edits(json);
        if (editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
                && selection.getLength() > 0) {
            edits = edits.stream()
                    .filter(edit -> edit.end() >= selection.getOffset()
                            && edit.offset() < selection.getOffset() + selection.getLength())
                    .toList();
        }
        if (!edits.isEmpty() && Editors.mayEdit(editor)) {
            TextEdits.apply(document, edits);
        }
    }
}
