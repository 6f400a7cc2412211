package dev.bellows.script.ide.lsp;

import dev.bellows.core.io.Progress;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor at the other end: what it can do, and how to tell it things. */
final class Client {
    private volatile @Nullable LanguageClient remote;
    private volatile ClientCapabilities can = new ClientCapabilities();

    void connect(LanguageClient client) {
        remote = client;
    }

    void learn(@Nullable ClientCapabilities capabilities) {
        can = capabilities == null ? can : capabilities;
    }

    LanguageClient remote() {
        return Objects.requireNonNull(remote);
    }

    private Optional<CompletionItemCapabilities> items() {
        return Optional.ofNullable(can.getTextDocument())
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem);
    }

    private Optional<WorkspaceClientCapabilities> workspace() {
        return Optional.ofNullable(can.getWorkspace());
    }

    boolean takesSnippets() {
        return items().map(CompletionItemCapabilities::getSnippetSupport).orElse(false);
    }

    boolean takesVersionedEdits() {
        return workspace()
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    boolean createsFiles() {
        return workspace()
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getResourceOperations)
                .filter(operations -> operations.contains(ResourceOperationKind.Create))
                .isPresent();
    }

    boolean showsDocuments() {
        return Optional.ofNullable(can.getWindow())
                .map(WindowClientCapabilities::getShowDocument)
                .map(ShowDocumentCapabilities::isSupport)
                .orElse(false);
    }

    /** Asks to hear of files that change outside the editor. */
    void watchFiles() {
        if (workspace()
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false)) {
            Object all = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*"))));
            remote().registerCapability(new RegistrationParams(
                    List.of(new Registration("files", "workspace/didChangeWatchedFiles", all))));
        }
    }

    void tell(MessageType type, String message) {
        remote().showMessage(new MessageParams(type, message));
    }

    /** Runs long work under a title in the editor's status line. */
    void showing(String title, BooleanSupplier cancelled, Consumer<Progress> work) {
        boolean shown = Optional.ofNullable(can.getWindow())
                .map(WindowClientCapabilities::getWorkDoneProgress)
                .orElse(false);
        Either<String, Integer> token = Either.forLeft(UUID.randomUUID().toString());
        Consumer<WorkDoneProgressNotification> send = note -> {
            if (shown) {
                remote().notifyProgress(new ProgressParams(token, Either.forLeft(note)));
            }
        };
        if (shown) {
            remote().createProgress(new WorkDoneProgressCreateParams(token));
        }
        WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
        begin.setTitle(title);
        send.accept(begin);
        try {
            work.accept(new Progress() {
                @Override
                public void begin(String stage, int steps) {
                    WorkDoneProgressReport report = new WorkDoneProgressReport();
                    report.setMessage(stage);
                    send.accept(report);
                }

                @Override
                public boolean isCancelled() {
                    return cancelled.getAsBoolean();
                }
            });
        } finally {
            send.accept(new WorkDoneProgressEnd());
        }
    }
}
