package dev.bellows.script.ide.lsp;

import static dev.bellows.script.ide.lsp.TestClient.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.ide.Bench;
import dev.bellows.script.index.IndexCache;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@link Words} adds, as a client of the language server sees it. */
class PluginsTest {
    @TempDir
    Path folder;

    private Path file;

    private TestClient connect() throws Exception {
        Bench bench = new Bench(folder);
        file = bench.write("mod/a.words", "one teh\none c");
        return new TestClient(
                bench.path("mod"),
                bench.options(),
                project -> new ProjectCheck(
                        project, FileTypes.of(new ScriptChecker(new IndexCache(bench.path("cache"))), new Words())));
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }

    @Test
    void aFileTypeFixesLeadsAndCompletes() throws Exception {
        try (TestClient client = connect()) {
            TextDocumentIdentifier document = client.open(file);
            CodeAction fix = await(client.documents.codeAction(
                            new CodeActionParams(document, range(0, 5, 5), new CodeActionContext(List.of()))))
                    .getFirst()
                    .getRight();
            CompletionItem item = await(client.documents.completion(new CompletionParams(document, new Position(1, 5))))
                    .getRight()
                    .getItems()
                    .getFirst();

            assertEquals(
                    List.of(new TextEdit(range(0, 4, 7), "the")),
                    fix.getEdit().getChanges().get(document.getUri()));
            assertEquals(
                    range(0, 0, 3),
                    await(client.documents.definition(new DefinitionParams(document, new Position(1, 0))))
                            .getLeft()
                            .getFirst()
                            .getRange());
            assertEquals(
                    new TextEdit(range(1, 4, 5), "cost \\$${1:{5\\}}"),
                    item.getTextEdit().getLeft());
            assertEquals(List.of(new TextEdit(range(0, 0, 0), "-")), item.getAdditionalTextEdits());
        }
    }

    @Test
    void aCommandRunsInTheFolderOfTheClientOrSaysWhyNot() throws Exception {
        try (TestClient client = connect()) {
            assertEquals(Map.of("status", 0.0, "output", "13"), run(client, "count", "a.words"));
            assertTrue(run(client, "count").toString().contains("failed while running 'count'"));
            assertEquals(
                    "there is no command 'bellows.command.lsp'",
                    assertThrows(ExecutionException.class, () -> run(client, "lsp"))
                            .getCause()
                            .getMessage());
        }
    }

    private static Object run(TestClient client, String name, Object... words) throws Exception {
        return await(client.server
                .getWorkspaceService()
                .executeCommand(new ExecuteCommandParams("bellows.command." + name, List.of(words))));
    }
}
