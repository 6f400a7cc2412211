package dev.bellows.script.ide.lsp;

import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.ide.change.Change;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.change.Rename;
import dev.bellows.script.ide.format.Formatter;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.model.Use;
import dev.bellows.script.ide.navigation.CallHierarchy;
import dev.bellows.script.ide.navigation.Link;
import dev.bellows.script.ide.navigation.Links;
import dev.bellows.script.ide.navigation.References;
import dev.bellows.script.ide.navigation.TypeHierarchy;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.ide.text.Indentation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The client's messages about its files. */
@NonNullByDefault({})
final class DocumentRequests implements TextDocumentService {
    /** The work for a request about one place. */
    private interface AtPlace<T> {
        T of(OpenFile file, int offset, Progress progress) throws RefusedException;
    }

    private final Session session;
    private final Publisher publisher;
    private final Completions completions = new Completions();

    DocumentRequests(Session session, Publisher publisher) {
        this.session = session;
        this.publisher = publisher;
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams place, AtPlace<T> answer) {
        return session.answer(
                place.getTextDocument().getUri(),
                (file, progress) -> answer.of(file, Positions.offset(file.source(), place.getPosition()), progress));
    }

    private <T> CompletableFuture<T> ofScript(TextDocumentIdentifier document, Function<OpenFile, T> answer) {
        return session.answer(document.getUri(), (file, _) -> file.isScript() ? answer.apply(file) : null);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams parameters) {
        TextDocumentItem document = parameters.getTextDocument();
        session.addresses().pathOf(document.getUri()).ifPresent(location -> {
            session.addresses().remember(location, document.getUri());
            session.put(location, document.getText(), document.getVersion());
            publisher.edited(location);
            // The first question about a script then finds it typed.
            ofScript(new TextDocumentIdentifier(document.getUri()), OpenFile::script);
        });
    }

    @Override
    public void didChange(DidChangeTextDocumentParams parameters) {
        session.addresses().pathOf(parameters.getTextDocument().getUri()).ifPresent(location -> {
            String text = session.texts().byLocation().getOrDefault(location, "");
            for (TextDocumentContentChangeEvent change : parameters.getContentChanges()) {
                if (change.getRange() == null) {
                    text = change.getText();
                } else {
                    var range = Positions.range(SourceText.of(text), change.getRange());
                    text = text.substring(0, range.offset()) + change.getText() + text.substring(range.end());
                }
            }
            session.put(
                    location,
                    text,
                    Objects.requireNonNullElse(parameters.getTextDocument().getVersion(), 0));
            publisher.edited(location);
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams parameters) {
        session.addresses().pathOf(parameters.getTextDocument().getUri()).ifPresent(location -> {
            session.put(location, null, 0);
            publisher.edited(location);
        });
    }

    @Override
    public void didSave(DidSaveTextDocumentParams parameters) {
        session.addresses().pathOf(parameters.getTextDocument().getUri()).ifPresent(publisher::saved);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams parameters) {
        boolean unasked = parameters.getContext() != null
                && parameters.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter;
        return at(
                parameters,
                (file, offset, _) -> Either.forRight(
                        completions.list(file, offset, unasked, session.client().takesSnippets())));
    }

    @Override
    public CompletableFuture<CompletionItem> resolveCompletionItem(CompletionItem item) {
        return session.compute(_ -> completions.resolve(item));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams parameters) {
        return at(
                parameters,
                (file, offset, _) -> dev.bellows.script.ide.info.Hover.at(file, offset)
                        .<Hover>map(hover -> new Hover(
                                Views.markdown(hover.documentation()), Positions.of(file.source(), hover.range())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams parameters) {
        return at(
                parameters,
                (file, offset, _) ->
                        file.isScript() ? Views.signatures(file, offset).orElse(null) : null);
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams parameters) {
        return at(
                parameters,
                (file, offset, _) -> Either.forLeft(
                        locations(file, Links.at(file, offset).stream().map(Link::target))));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> implementation(
            ImplementationParams parameters) {
        return at(
                parameters,
                (file, offset, _) -> Either.forLeft(locations(
                        file, Links.toImplementations(file, offset).stream().map(Link::target))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams parameters) {
        boolean declarations =
                parameters.getContext() == null || parameters.getContext().isIncludeDeclaration();
        return at(
                parameters,
                (file, offset, progress) -> locations(
                        file,
                        Target.at(file, offset).stream()
                                .flatMap(target -> References.of(file, target, progress).stream())
                                .filter(use -> declarations || use.role() != Use.Role.DECLARATION)
                                .map(Use::place)));
    }

    private List<Location> locations(OpenFile file, Stream<Place> places) {
        return places.map(place -> session.locate(place, file.project())).toList();
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams parameters) {
        return at(parameters, (file, offset, _) -> {
            SourceText source = file.source();
            return References.inScript(file, offset).stream()
                    .map(found -> new DocumentHighlight(
                            Positions.of(source, found.range()),
                            found.role() == Use.Role.WRITE ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams parameters) {
        return session.answer(
                parameters.getTextDocument().getUri(),
                (file, _) -> Views.outline(file).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams parameters) {
        return session.answer(parameters.getTextDocument().getUri(), (file, _) -> Views.folds(file));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams parameters) {
        return ofScript(parameters.getTextDocument(), file -> Views.tokens(file.script()));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams parameters) {
        return ofScript(parameters.getTextDocument(), file -> Views.hints(file.script(), parameters.getRange()));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams parameters) {
        return format(parameters.getTextDocument(), new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0)));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> rangeFormatting(DocumentRangeFormattingParams parameters) {
        return format(parameters.getTextDocument(), parameters.getRange());
    }

    private CompletableFuture<List<? extends TextEdit>> format(TextDocumentIdentifier document, Range range) {
        return ofScript(document, file -> {
            SourceText source = file.source();
            try {
                Set<String> flags = ScriptChecker.flagsOf(file.project(), file.location());
                return Positions.of(
                        source,
                        new Formatter(file.project().dialect())
                                .edits(source.text(), flags, Positions.range(source, range)));
            } catch (Formatter.Refusal refusal) {
                throw Session.refusal("not formatted; line "
                        + source.position(refusal.problem().offset()).line() + ": " + refusal.getMessage());
            }
        });
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(DocumentOnTypeFormattingParams parameters) {
        return ofScript(parameters.getTextDocument(), file -> {
            SourceText source = file.source();
            return Positions.of(
                    source,
                    Indentation.correction(new Code(source.text()), Positions.offset(source, parameters.getPosition()))
                            .stream()
                            .toList());
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams parameters) {
        Map<Path, Integer> versions = session.texts().versions();
        List<String> only =
                parameters.getContext() == null ? null : parameters.getContext().getOnly();
        return session.answer(
                parameters.getTextDocument().getUri(),
                (file, _) -> new Edits(session, file, versions)
                        .actions(parameters.getRange()).stream()
                                .filter(action -> only == null || only.contains(action.getKind()))
                                .map(Either::<Command, CodeAction>forRight)
                                .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams parameters) {
        return at(
                parameters,
                (file, offset, _) -> Either3.forFirst(Positions.of(
                        file.source(), Rename.at(file, offset).target().range())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams parameters) {
        Map<Path, Integer> versions = session.texts().versions();
        return at(parameters, (file, offset, progress) -> {
            Change change = Rename.at(file, offset).to(parameters.getNewName(), progress);
            if (!change.warnings().isEmpty()) {
                session.client().tell(MessageType.Warning, String.join("\n", change.warnings()));
            }
            return new Edits(session, file, versions).of(change);
        });
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> prepareTypeHierarchy(TypeHierarchyPrepareParams parameters) {
        return at(
                parameters,
                (file, offset, _) -> new Hierarchies(session, file).items(TypeHierarchy.at(file, offset).stream()));
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySupertypes(
            TypeHierarchySupertypesParams parameters) {
        return types(parameters.getItem(), layer -> layer.above().stream());
    }

    @Override
    public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySubtypes(TypeHierarchySubtypesParams parameters) {
        return types(parameters.getItem(), layer -> layer.below().stream());
    }

    private CompletableFuture<List<TypeHierarchyItem>> types(
            TypeHierarchyItem item, Function<TypeHierarchy, Stream<TypeHierarchy>> step) {
        return session.answer(Hierarchies.originOf(item.getData()), (file, _) -> {
            Hierarchies hierarchies = new Hierarchies(session, file);
            return hierarchies.items(hierarchies.layerOf(item).flatMap(step));
        });
    }

    @Override
    public CompletableFuture<List<CallHierarchyItem>> prepareCallHierarchy(CallHierarchyPrepareParams parameters) {
        return at(
                parameters,
                (file, offset, _) -> CallHierarchy.at(file, offset).stream()
                        .flatMap(new Hierarchies(session, file)::item)
                        .toList());
    }

    @Override
    public CompletableFuture<List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
            CallHierarchyIncomingCallsParams parameters) {
        CallHierarchyItem item = parameters.getItem();
        return session.answer(
                Hierarchies.originOf(item.getData()),
                (file, progress) -> new Hierarchies(session, file).callers(item, progress));
    }

    @Override
    public CompletableFuture<List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
            CallHierarchyOutgoingCallsParams parameters) {
        CallHierarchyItem item = parameters.getItem();
        return session.answer(
                Hierarchies.originOf(item.getData()), (file, _) -> new Hierarchies(session, file).callees(item));
    }
}
