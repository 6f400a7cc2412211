package dev.bellows.script.ui.editor;

import dev.bellows.script.ide.completion.Completion;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.shell.UiThread;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewerExtension4;
import org.eclipse.ui.PlatformUI;

/** Content assist for scripts and resources. The platform asks for proposals off the UI thread. */
@NonNullByDefault({})
public final class Completing implements IContentAssistProcessor {
    /** Whether the session that is under way in each viewer started by itself. */
    private static final Map<ITextViewer, Boolean> UNASKED = Collections.synchronizedMap(new WeakHashMap<>());

    /** Gets an editor ready as it opens. The platform has no other way to hand over the viewer. */
    public static final class Setup implements IReconciler {
        @Override
        public void install(ITextViewer viewer) {
            UiThread.later(viewer.getTextWidget(), () -> {
                attach(viewer);
                IDocument document = viewer.getDocument();
                Job.createSystem("Reading scripts", (ICoreRunnable) _ -> OpenFiles.of(document)
                                .filter(OpenFile::needsScripts)
                                .ifPresent(OpenFile::snapshot))
                        .schedule();
            });
        }

        @Override
        public void uninstall() {}

        @Override
        public IReconcilingStrategy getReconcilingStrategy(String contentType) {
            return null;
        }
    }

    /** Has a viewer sort the proposals again as typing narrows them down. */
    private static void attach(ITextViewer viewer) {
        if (viewer instanceof ISourceViewerExtension4 assisted && assisted.getContentAssistantFacade() != null) {
            assisted.getContentAssistantFacade().addCompletionListener(new ICompletionListener() {
                @Override
                public void assistSessionStarted(ContentAssistEvent event) {
                    UNASKED.put(viewer, event.isAutoActivated);
                    if (event.assistant instanceof ContentAssistant assistant) {
                        assistant.setSorter(ProposalItem::compare);
                        assistant.setRestoreCompletionProposalSize(listSize());
                        assistant.setContextInformationPopupOrientation(IContentAssistant.CONTEXT_INFO_ABOVE);
                    }
                }

                @Override
                public void assistSessionEnded(ContentAssistEvent event) {
                    UNASKED.remove(viewer);
                }

                @Override
                public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {}
            });
        }
    }

    /** Remembers the size that the user gives the list. The platform's first size has no room for parameters. */
    private static IDialogSettings listSize() {
        IDialogSettings all = PlatformUI.getDialogSettingsProvider(Platform.getBundle("dev.bellows.script.ui"))
                .getDialogSettings();
        IDialogSettings size = DialogSettings.getOrCreateSection(all, "completion");
        if (size.get(ContentAssistant.STORE_SIZE_X) == null) {
            size.put(ContentAssistant.STORE_SIZE_X, 540);
            size.put(ContentAssistant.STORE_SIZE_Y, 260);
        }
        return size;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        return OpenFiles.of(document).stream()
                .filter(file -> offset <= file.text().length()
                        && (!UNASKED.getOrDefault(viewer, false) || Completion.isTriggered(file.text(), offset)))
                .flatMap(file -> {
                    // The list is only narrowed from here on, so none may be left out.
                    Completion completion = Completion.at(file, offset, Integer.MAX_VALUE);
                    if (completion.proposals().isEmpty()) {
                        return AbsenceNotice.insteadOf(completion, file).stream();
                    }
                    return IntStream.range(0, completion.proposals().size())
                            .mapToObj(index -> new ProposalItem(completion, index, document, offset));
                })
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return ParameterHint.at(viewer.getDocument(), offset).stream().toArray(IContextInformation[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'.', '#'};
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[] {'(', ','};
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return new ParameterHint.Follower();
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
