package dev.bellows.script.ui.editor;

import dev.bellows.script.ide.info.InlayHint;
import dev.bellows.script.ui.Editors;
import dev.bellows.script.ui.OpenFiles;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RegistryToggleState;

/** Parameter names and the types behind {@code auto}, drawn within the lines. */
@NonNullByDefault({})
public final class InlayHints extends AbstractCodeMiningProvider {
    private static final String COMMAND = "dev.bellows.script.ui.inlayHints";

    /** Switches the hints of all editors on or off. */
    public static final class Toggle extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            HandlerUtil.toggleCommandState(event.getCommand());
            for (IEditorReference reference : Editors.page().getEditorReferences()) {
                if (Adapters.adapt(reference.getEditor(false), ITextViewer.class)
                        instanceof ISourceViewerExtension5 viewer) {
                    viewer.updateCodeMinings();
                }
            }
            return null;
        }
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        IDocument document = viewer.getDocument();
        Object shown = PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(COMMAND)
                .getState(RegistryToggleState.STATE_ID)
                .getValue();
        return CompletableFuture.supplyAsync(
                () -> document == null || Boolean.FALSE.equals(shown) || monitor.isCanceled()
                        ? List.of()
                        : OpenFiles.of(document).stream()
                                .flatMap(file -> InlayHint.of(file.script()).stream())
                                .map(this::mining)
                                .toList(),
                work -> Job.createSystem("Finding hints", (ICoreRunnable) _ -> work.run())
                        .schedule());
    }

    private ICodeMining mining(InlayHint hint) {
        LineContentCodeMining mining = new LineContentCodeMining(
                new org.eclipse.jface.text.Position(hint.offset(), 1), hint.isType(), this) {};
        mining.setLabel(hint.isType() ? hint.label() : hint.label() + " ");
        return mining;
    }
}
