package dev.bellows.script.ide.lsp;

import com.google.gson.JsonPrimitive;
import dev.bellows.resource.project.Project;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Workspace;
import dev.bellows.script.ide.navigation.Listed;
import dev.bellows.script.ide.navigation.SymbolSearch;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The client's messages about its folders. */
@NonNullByDefault({})
final class WorkspaceRequests implements WorkspaceService {
    private static final int MOST_SYMBOLS = 200;

    private final Session session;
    private final Publisher publisher;

    WorkspaceRequests(Session session, Publisher publisher) {
        this.session = session;
        this.publisher = publisher;
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams parameters) {
        Map<Path, String> texts = session.texts().byLocation();
        return session.compute(progress -> {
            Set<WorkspaceSymbol> symbols = new LinkedHashSet<>();
            for (Workspace workspace : session.workspaces()) {
                Project project = workspace.project();
                for (Listed found : SymbolSearch.symbols(
                        new OpenFile(workspace, project.paths().getFirst(), texts).snapshot(),
                        parameters.getQuery(),
                        MOST_SYMBOLS)) {
                    progress.stopIfCancelled();
                    found.place()
                            .get()
                            .ifPresent(place -> symbols.add(new WorkspaceSymbol(
                                    found.name(),
                                    Views.kindOf(found.glyph()),
                                    Either.forLeft(session.locate(place, project)),
                                    found.origin())));
                }
            }
            return Either.forRight(List.copyOf(symbols));
        });
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams parameters) {
        List<Object> arguments = Objects.requireNonNullElse(parameters.getArguments(), List.of());
        if (!parameters.getCommand().equals(Server.SHOW)) {
            return session.compute(_ -> PluginCommands.run(session, parameters.getCommand(), arguments));
        }
        if (!arguments.isEmpty() && arguments.getFirst() instanceof JsonPrimitive uri) {
            ShowDocumentParams shown = new ShowDocumentParams(uri.getAsString());
            shown.setTakeFocus(true);
            session.client().remote().showDocument(shown);
        }
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams parameters) {
        for (FileEvent event : parameters.getChanges()) {
            session.addresses()
                    .pathOf(event.getUri())
                    .filter(_ -> !event.getUri().contains("/.git/"))
                    .ifPresent(publisher::saved);
        }
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams parameters) {
        for (WorkspaceFolder removed : parameters.getEvent().getRemoved()) {
            session.addresses()
                    .pathOf(removed.getUri())
                    .flatMap(session::removeFolder)
                    .ifPresent(publisher::forget);
        }
        parameters.getEvent().getAdded().forEach(added -> session.addFolder(added.getUri()));
        session.folders().forEach(publisher::prepare);
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams parameters) {}
}
