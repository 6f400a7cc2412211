package dev.bellows.benchmarks.editor;

import dev.bellows.core.text.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client of a language server in a process of its own. It has one file open at a time. */
final class Editor implements LanguageClient, AutoCloseable {
    private final Process process;
    private final LanguageServer server;
    private final Semaphore finished = new Semaphore(0);
    private final BlockingQueue<Integer> published = new LinkedBlockingQueue<>();
    private String uri = "";
    private SourceText text = SourceText.of("");
    private int version;

    /** Returns when the server has checked the mod and indexed the game. */
    Editor(List<String> command, Path mod) throws IOException, InterruptedException {
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams start = new InitializeParams();
        start.setWorkspaceFolders(List.of(new WorkspaceFolder(mod.toUri().toString(), "mod")));
        start.setCapabilities(new ClientCapabilities());
        start.getCapabilities().setWindow(new WindowClientCapabilities());
        start.getCapabilities().getWindow().setWorkDoneProgress(true);
        server.initialize(start).join();
        server.initialized(new InitializedParams());
        finished.acquire(2);
    }

    TextDocumentService requests() {
        return server.getTextDocumentService();
    }

    TextDocumentIdentifier document() {
        return new TextDocumentIdentifier(uri);
    }

    String text() {
        return text.text();
    }

    Position position(int offset) {
        return new Position(
                text.position(offset).line() - 1, text.position(offset).column() - 1);
    }

    void open(Path file) throws IOException, InterruptedException {
        if (!uri.isEmpty()) {
            requests().didClose(new DidCloseTextDocumentParams(document()));
        }
        uri = file.toUri().toString();
        text = SourceText.read(file);
        requests().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "enforce", ++version, text.text())));
        awaitDiagnostics();
    }

    void replace(int offset, int end, String typed) {
        TextDocumentContentChangeEvent change =
                new TextDocumentContentChangeEvent(new Range(position(offset), position(end)), typed);
        text = SourceText.of(text().substring(0, offset) + typed + text().substring(end));
        requests()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, ++version), List.of(change)));
    }

    void awaitDiagnostics() throws InterruptedException {
        int heard = -1;
        while (heard != version) {
            heard = published.take();
        }
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(Objects.requireNonNullElse(diagnostics.getVersion(), -1));
    }

    @Override
    public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams progress) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void notifyProgress(ProgressParams progress) {
        if (progress.getValue().getLeft() instanceof WorkDoneProgressEnd) {
            finished.release();
        }
    }

    @Override
    public void showMessage(MessageParams message) {
        System.out.println("  server: " + message.getMessage());
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void close() throws InterruptedException {
        server.shutdown().join();
        server.exit();
        process.waitFor();
    }
}
