package dev.bellows.script.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client that talks to a server in this process, through the protocol's bytes. */
final class TestClient implements LanguageClient, AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    /** The library notes, with a stack trace, each message that comes after its reader has gone. */
    private static final Logger LIBRARY = Logger.getLogger("org.eclipse.lsp4j");

    static {
        LIBRARY.setLevel(Level.WARNING);
    }

    final LanguageServer server;
    final TextDocumentService documents;
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final BlockingQueue<Integer> errors = new LinkedBlockingQueue<>();
    private final FutureTask<Integer> status;
    private final OutputStream requests;

    TestClient(Path folder, ProjectOptions options, Function<Project, ProjectCheck> checks) throws Exception {
        Pipe toServer = Pipe.open();
        Pipe toClient = Pipe.open();
        requests = Channels.newOutputStream(toServer.sink());
        status = new FutureTask<>(() -> {
            try (OutputStream answers = Channels.newOutputStream(toClient.sink())) {
                return Server.serve(Channels.newInputStream(toServer.source()), answers, options, checks);
            }
        });
        Thread.ofPlatform().daemon().start(status);
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this,
                Channels.newInputStream(toClient.source()),
                requests,
                Executors.newCachedThreadPool(Thread.ofPlatform().daemon().factory()),
                messages -> message -> {
                    if (message instanceof ResponseMessage answer && answer.getError() != null) {
                        errors.add(answer.getError().getCode());
                    }
                    messages.consume(message);
                });
        launcher.startListening();
        server = launcher.getRemoteProxy();
        documents = server.getTextDocumentService();
        InitializeParams start = new InitializeParams();
        start.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "mod")));
        start.setCapabilities(new ClientCapabilities());
        start.getCapabilities().setTextDocument(new TextDocumentClientCapabilities());
        start.getCapabilities()
                .getTextDocument()
                .setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        await(server.initialize(start));
        server.initialized(new InitializedParams());
    }

    static <T> T await(Future<T> answer) throws Exception {
        return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    TextDocumentIdentifier open(Path file) throws IOException {
        documents.didOpen(new DidOpenTextDocumentParams(
                new TextDocumentItem(file.toUri().toString(), "enforce", 1, Files.readString(file))));
        return new TextDocumentIdentifier(file.toUri().toString());
    }

    void edit(TextDocumentIdentifier document, int version, List<? extends TextEdit> edits) {
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), version),
                edits.reversed().stream()
                        .map(edit -> new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))
                        .toList()));
    }

    /** The next diagnostics of a file at a version, which is null for one that is not open. */
    List<Diagnostic> diagnostics(Path file, Integer version) throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertNotNull(next, "no diagnostics came");
            if (Path.of(URI.create(next.getUri())).equals(file) && Objects.equals(next.getVersion(), version)) {
                return next.getDiagnostics();
            }
        }
    }

    Integer nextErrorCode() throws InterruptedException {
        return errors.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    /** Goes away without a word, and returns the server's status. */
    int vanish() throws Exception {
        requests.close();
        return await(status);
    }

    @Override
    public void close() throws Exception {
        await(server.shutdown());
        server.exit();
        assertEquals(0, await(status));
        requests.close();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }
}
