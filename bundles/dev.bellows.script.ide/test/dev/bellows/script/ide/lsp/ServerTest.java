package dev.bellows.script.ide.lsp;

import static dev.bellows.script.ide.lsp.TestClient.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.ide.Bench;
import dev.bellows.script.ide.change.NewMod;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
    /** The emoji takes two UTF-16 units, so what follows it on its line is one column further than it looks. */
    private static final String TEXT =
            "class Keep\r\n{\r\n\tint m_iDoors;\r\n\tvoid F(Door d) { /*\uD83D\uDEAA*/ d.Open(m_iDoors); }\r\n}";

    private static final int OPEN = TEXT.lines().toList().get(3).indexOf("Open");

    @TempDir
    Path folder;

    private Bench bench;
    private Path main;

    @BeforeEach
    void writeTheMod() {
        bench = new Bench(folder.resolve("my möds"));
        main = bench.write("mod/Scripts/Game/Main.c", TEXT);
    }

    private TestClient connect() throws Exception {
        return new TestClient(bench.path("mod"), bench.options(), bench::checks);
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }

    private static String shown(Location location) {
        return Path.of(URI.create(location.getUri())).getFileName() + ":"
                + location.getRange().getStart().getLine() + ":"
                + location.getRange().getStart().getCharacter();
    }

    @Test
    void completesWithSnippetsAndDocumentation() throws Exception {
        try (TestClient client = connect()) {
            TextDocumentIdentifier document = client.open(main);
            client.edit(document, 2, List.of(new TextEdit(range(3, OPEN + 2, 999), "")));
            CompletionItem first = await(
                            client.documents.completion(new CompletionParams(document, new Position(3, OPEN + 2))))
                    .getRight()
                    .getItems()
                    .getFirst();

            assertEquals(
                    new TextEdit(range(3, OPEN, OPEN + 2), "Open(${1:speed})$0"),
                    first.getTextEdit().getLeft());
            assertTrue(await(client.documents.resolveCompletionItem(first))
                    .getDocumentation()
                    .getRight()
                    .getValue()
                    .contains("Swings the door."));
        }
    }

    @Test
    void navigatesAndFindsReferences() throws Exception {
        try (TestClient client = connect()) {
            TextDocumentIdentifier document = client.open(main);
            Position open = new Position(3, OPEN);

            assertEquals(
                    "Lock.c:0:34",
                    shown(await(client.documents.definition(new DefinitionParams(document, open)))
                            .getLeft()
                            .getFirst()));
            assertEquals(
                    List.of("Main.c:3:" + OPEN, "Door.c:22:15", "Lock.c:0:89"),
                    await(client.documents.references(new ReferenceParams(document, open, new ReferenceContext(false))))
                            .stream()
                            .map(ServerTest::shown)
                            .toList());
            assertEquals(
                    range(3, OPEN, OPEN + 4),
                    await(client.documents.hover(new HoverParams(document, open)))
                            .getRange());
            assertEquals(
                    "Keep",
                    await(client.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("Keep")))
                            .getRight()
                            .getFirst()
                            .getName());
        }
    }

    @Test
    void showsAPackedScriptAsACopyThatLeadsOn() throws Exception {
        Path script = new NewMod(Dialect.DAYZ, "Camp", "CMP").create(folder.resolve("Camp"));
        Files.writeString(script, "Rope g_Rope;");
        Files.write(
                Files.createDirectories(folder.resolve("@Ropes/addons")).resolve("ropes.pbo"),
                pbo(Map.of(
                        "config.cpp",
                                "class CfgPatches { class Ropes {}; }; class CfgMods { class Ropes { class defs { class worldScriptModule { files[] = {\"ropes/world\"}; }; }; }; };",
                        "world\\rope.c", "class Rope : Cord {}\nclass Cord {}")));
        ProjectOptions options = ProjectOptions.ISOLATED.withDependenciesIn(List.of(folder.resolve("@Ropes")));
        try (TestClient client = new TestClient(folder.resolve("Camp"), options, bench::checks)) {
            Location rope = await(
                            client.documents.definition(new DefinitionParams(client.open(script), new Position(0, 1))))
                    .getLeft()
                    .getFirst();
            TextDocumentIdentifier copy = client.open(Path.of(URI.create(rope.getUri())));

            assertEquals(
                    new Location(rope.getUri(), range(1, 6, 10)),
                    await(client.documents.definition(new DefinitionParams(copy, new Position(0, 14))))
                            .getLeft()
                            .getFirst());
        }
    }

    private static byte[] pbo(Map<String, String> files) {
        ByteBuffer bytes = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(("\0sreV" + "\0".repeat(16) + "prefix\0ropes\0\0").getBytes(StandardCharsets.UTF_8));
        files.forEach((name, text) -> bytes.put((name + "\0".repeat(17)).getBytes(StandardCharsets.UTF_8))
                .putInt(text.length()));
        bytes.put(new byte[21]);
        files.forEach((_, text) -> bytes.put(text.getBytes(StandardCharsets.UTF_8)));
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    @Test
    void walksBothHierarchies() throws Exception {
        try (TestClient client = connect()) {
            TextDocumentIdentifier document = client.open(main);
            TypeHierarchyItem door = await(client.documents.prepareTypeHierarchy(
                            new TypeHierarchyPrepareParams(document, new Position(3, 9))))
                    .getFirst();
            CallHierarchyItem open = await(client.documents.prepareCallHierarchy(
                            new CallHierarchyPrepareParams(document, new Position(3, OPEN))))
                    .getFirst();
            CallHierarchyItem caller = await(
                            client.documents.callHierarchyIncomingCalls(new CallHierarchyIncomingCallsParams(open)))
                    .getFirst()
                    .getFrom();

            assertEquals(
                    "Locks, Scripts/Game/Lock.c",
                    await(client.documents.typeHierarchySubtypes(new TypeHierarchySubtypesParams(door)))
                            .getFirst()
                            .getDetail());
            assertEquals("Keep.F", caller.getName());
            assertEquals(
                    List.of(range(3, OPEN, OPEN + 4)),
                    await(client.documents.callHierarchyOutgoingCalls(new CallHierarchyOutgoingCallsParams(caller)))
                            .getFirst()
                            .getFromRanges());
        }
    }

    @Test
    void renamesAndBackOrRefuses() throws Exception {
        try (TestClient client = connect()) {
            TextDocumentIdentifier document = client.open(main);
            List<TextEdit> edits = await(client.documents.rename(new RenameParams(document, new Position(2, 6), "m_i")))
                    .getChanges()
                    .get(document.getUri());
            assertEquals(
                    List.of(new TextEdit(range(2, 5, 13), "m_i"), new TextEdit(range(3, OPEN + 5, OPEN + 13), "m_i")),
                    edits);

            client.edit(document, 2, edits);
            assertEquals(
                    List.of(
                            new TextEdit(range(2, 5, 8), "m_iDoors"),
                            new TextEdit(range(3, OPEN + 5, OPEN + 8), "m_iDoors")),
                    await(client.documents.rename(new RenameParams(document, new Position(2, 6), "m_iDoors")))
                            .getChanges()
                            .get(document.getUri()));
            assertEquals(
                    "'Door.Open' belongs to the game and cannot be renamed.",
                    assertThrows(
                                    ExecutionException.class,
                                    () -> await(client.documents.prepareRename(
                                            new PrepareRenameParams(document, new Position(3, OPEN)))))
                            .getCause()
                            .getMessage());
        }
    }

    @Test
    void publishesAnErrorAndMendsIt() throws Exception {
        try (TestClient client = connect()) {
            TextDocumentIdentifier document = client.open(main);
            client.edit(document, 2, List.of(new TextEdit(range(3, OPEN, OPEN + 4), "Opne")));
            List<Diagnostic> found = client.diagnostics(main, 2);
            assertEquals(
                    List.of(range(3, OPEN, OPEN + 4)),
                    found.stream().map(Diagnostic::getRange).toList());

            CodeAction fix = await(client.documents.codeAction(
                            new CodeActionParams(document, found.getFirst().getRange(), new CodeActionContext(found))))
                    .getFirst()
                    .getRight();
            client.edit(document, 3, fix.getEdit().getChanges().get(document.getUri()));
            assertEquals(List.of(), client.diagnostics(main, 3));
        }
    }

    @Test
    void followsFilesOfAnyCheckerThatChangeOnDisk() throws Exception {
        Path prefab = bench.write("mod/a.et", "GenericEntity {");
        try (TestClient client = connect()) {
            assertEquals(
                    "resource-syntax",
                    client.diagnostics(prefab, null).getFirst().getCode().getLeft());
            bench.write("mod/a.et", "GenericEntity {\n}");
            client.server
                    .getWorkspaceService()
                    .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                            List.of(new FileEvent(prefab.toUri().toString(), FileChangeType.Changed))));
            assertEquals(List.of(), client.diagnostics(prefab, null));
        }
    }

    @Test
    void coloursFoldsAndFormats() throws Exception {
        try (TestClient client = connect()) {
            TextDocumentIdentifier document =
                    client.open(bench.write("mod/Scripts/Game/Main.c", "/* a\nb */ int  g;\n"));

            assertEquals(
                    List.of(0, 0, 4, 4, 0, 1, 0, 4, 4, 0, 0, 5, 3, 1, 0, 0, 5, 1, 9, 0),
                    await(client.documents.semanticTokensFull(new SemanticTokensParams(document)))
                            .getData());
            assertEquals(
                    1,
                    await(client.documents.foldingRange(new FoldingRangeRequestParams(document)))
                            .getFirst()
                            .getEndLine());
            assertEquals(
                    List.of(new TextEdit(range(1, 8, 10), " ")),
                    await(client.documents.formatting(
                            new DocumentFormattingParams(document, new FormattingOptions(4, false)))));
        }
    }

    @Test
    void aCancelledRequestIsAnsweredAsSuchAndHoldsUpNoOther() throws Exception {
        CountDownLatch gate = new CountDownLatch(1);
        try (TestClient client = new TestClient(bench.path("mod"), bench.options(), project -> {
            Assertions.assertDoesNotThrow(() -> gate.await());
            return bench.checks(project);
        })) {
            TextDocumentIdentifier document = client.open(main);
            client.documents
                    .references(new ReferenceParams(document, new Position(3, OPEN), new ReferenceContext(true)))
                    .cancel(true);
            assertEquals(ResponseErrorCode.RequestCancelled.getValue(), client.nextErrorCode());

            gate.countDown();
            assertEquals(
                    1,
                    await(client.documents.definition(new DefinitionParams(document, new Position(3, OPEN))))
                            .getLeft()
                            .size());
        }
    }

    @Test
    void takesPlacesAndDocumentsThatDoNotExist() throws Exception {
        TestClient client = connect();
        assertNull(await(client.documents.hover(new HoverParams(client.open(main), new Position(999, 999)))));
        assertNull(await(
                client.documents.hover(new HoverParams(new TextDocumentIdentifier("untitled:1"), new Position(0, 0)))));
        assertNull(await(client.documents.hover(new HoverParams(
                new TextDocumentIdentifier(bench.path("mod/Gone.c").toUri().toString()), new Position(0, 0)))));
        assertEquals(1, client.vanish());
    }
}
