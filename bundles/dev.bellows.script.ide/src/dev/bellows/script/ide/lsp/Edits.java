package dev.bellows.script.ide.lsp;

import dev.bellows.core.text.SourceText;
import dev.bellows.script.ide.change.Change;
import dev.bellows.script.ide.change.Modding;
import dev.bellows.script.ide.change.QuickFixes;
import dev.bellows.script.ide.model.OpenFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Changes as the protocol's edits.
 *
 * @param versions those of the open texts that the changes were made for
 */
record Edits(Session session, OpenFile file, Map<Path, Integer> versions) {
    WorkspaceEdit of(Change change) {
        Map<String, List<TextEdit>> plain = new LinkedHashMap<>();
        List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
        for (Change.FileChange changed : change.files()) {
            String uri = uriOf(changed);
            List<TextEdit> edits = Positions.of(SourceText.of(changed.before()), changed.edits());
            plain.put(uri, edits);
            if (changed.isNew()) {
                versioned.add(Either.forRight(new CreateFile(uri)));
            }
            versioned.add(Either.forLeft(new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(uri, versions.get(changed.location())),
                    edits.stream()
                            .map(Either::<TextEdit, SnippetTextEdit>forLeft)
                            .toList())));
        }
        return session.client().takesVersionedEdits() || session.client().createsFiles()
                ? new WorkspaceEdit(versioned)
                : new WorkspaceEdit(plain);
    }

    private String uriOf(Change.FileChange changed) {
        return session.addresses().uriOf(changed.location(), file.project());
    }

    List<CodeAction> actions(Range wanted) {
        SourceText source = file.source();
        var range = Positions.range(source, wanted);
        List<CodeAction> actions = new ArrayList<>();
        for (QuickFixes.QuickFix fix : QuickFixes.at(file, range)) {
            actions.add(action(fix.change(), CodeActionKind.QuickFix));
            actions.getLast()
                    .setDiagnostics(List.of(Publisher.translated(source.locate(file.location(), fix.problem()))));
        }
        for (Change change : Modding.at(file, range.offset())) {
            if (session.client().createsFiles() || !change.files().getFirst().isNew()) {
                actions.add(action(change, CodeActionKind.Refactor));
            }
        }
        return actions;
    }

    private CodeAction action(Change change, String kind) {
        CodeAction action = new CodeAction(change.label());
        action.setKind(kind);
        action.setEdit(of(change));
        Change.FileChange first = change.files().getFirst();
        if (!first.location().equals(file.location()) && session.client().showsDocuments()) {
            action.setCommand(Server.showing(uriOf(first)));
        }
        return action;
    }
}
