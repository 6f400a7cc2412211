package dev.bellows.script.ide.lsp;

import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Serves one client. Positions count UTF-16 units, which is the protocol's default. */
@NonNullByDefault({})
public final class Server implements LanguageServer {
    static final String SHOW = "bellows.show";

    private final Session session;
    private final Publisher publisher;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile boolean shutDown;

    private Server(ProjectOptions options, Function<Project, ProjectCheck> checks) {
        session = new Session(options, checks);
        publisher = new Publisher(session);
    }

    /**
     * Runs until the client says {@code exit} or goes away, and returns the status that the protocol asks for.
     *
     * @param checks gives a project the checkers whose findings are published
     */
    public static int serve(
            InputStream in, OutputStream out, ProjectOptions options, Function<Project, ProjectCheck> checks)
            throws InterruptedException {
        Server server = new Server(options, checks);
        ExecutorService reader = Executors.newCachedThreadPool(
                Thread.ofPlatform().daemon().name("Language server").factory());
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(reader)
                .setExceptionHandler(Server::errorOf)
                .create();
        server.session.client().connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        reader.execute(() -> {
            try {
                listening.get();
            } catch (InterruptedException | ExecutionException | CancellationException ended) {
                server.status.complete(1);
            }
            server.exit();
        });
        try {
            return server.status.get();
        } catch (ExecutionException impossible) {
            throw new IllegalStateException(impossible);
        } finally {
            server.publisher.stop();
            server.session.stop();
            reader.shutdown();
            server.publisher.awaitEnd();
        }
    }

    /** A failing feature fails its request, and no stack trace reaches the user. */
    private static ResponseError errorOf(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof ResponseErrorException)) {
            cause = cause.getCause();
        }
        return cause instanceof ResponseErrorException refusal
                ? refusal.getResponseError()
                : new ResponseError(ResponseErrorCode.InternalError, "internal error: " + cause, null);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams parameters) {
        session.client().learn(parameters.getCapabilities());
        if (parameters.getWorkspaceFolders() != null) {
            parameters.getWorkspaceFolders().forEach(folder -> session.addFolder(folder.getUri()));
        }
        return CompletableFuture.completedFuture(new InitializeResult(capabilities(), new ServerInfo("Bellows")));
    }

    private static ServerCapabilities capabilities() {
        ServerCapabilities can = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        can.setTextDocumentSync(sync);
        can.setPositionEncoding(PositionEncodingKind.UTF16);
        can.setCompletionProvider(new CompletionOptions(true, List.of(".", "#", "{", "\"")));
        can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setImplementationProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setDocumentSymbolProvider(true);
        can.setWorkspaceSymbolProvider(true);
        can.setCallHierarchyProvider(true);
        can.setTypeHierarchyProvider(true);
        can.setRenameProvider(new RenameOptions(true));
        can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.Refactor)));
        can.setExecuteCommandProvider(new ExecuteCommandOptions(
                Stream.concat(Stream.of(SHOW), PluginCommands.ids()).toList()));
        can.setDocumentFormattingProvider(true);
        can.setDocumentRangeFormattingProvider(true);
        can.setDocumentOnTypeFormattingProvider(new DocumentOnTypeFormattingOptions("\n", List.of("{", "}")));
        can.setFoldingRangeProvider(true);
        can.setInlayHintProvider(true);
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Views.LEGEND, true));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        can.setWorkspace(new WorkspaceServerCapabilities(folders));
        return can;
    }

    /** The command that opens a file once a code action has written into it. */
    static Command showing(String uri) {
        return new Command("Show", SHOW, List.of(uri));
    }

    @Override
    public void initialized(InitializedParams parameters) {
        session.client().watchFiles();
        session.folders().forEach(publisher::prepare);
    }

    @Override
    public void setTrace(SetTraceParams parameters) {}

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams parameters) {}

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        publisher.stop();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        status.complete(shutDown ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return new DocumentRequests(session, publisher);
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceRequests(session, publisher);
    }
}
