package dev.bellows.script.ui.editor;

import dev.bellows.resource.project.Project;
import dev.bellows.script.ide.completion.Completion;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.ui.library.GameDataPage;
import dev.bellows.ui.library.ModGameDataPage;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.UiThread;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension4;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** The one line of the completion list when a dot offers nothing and scripts are absent. It leads to Game Data. */
@NonNullByDefault({})
record AbsenceNotice(String text, int caret)
        implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension4 {
    static Optional<ICompletionProposal> insteadOf(Completion nothing, OpenFile file) {
        int name = nothing.replaced().offset();
        if (!file.isScript() || !file.text().startsWith(".", name - 1) || !Completion.isTriggered(file.text(), name)) {
            return Optional.empty();
        }
        int caret = nothing.replaced().end();
        Project project = file.project();
        if (!project.hasGameScripts()) {
            return Optional.of(new AbsenceNotice("Nothing is known without game data. Choose its folder...", caret));
        }
        return project.modOf(file.location())
                .filter(mod -> !project.hasAllDependencies(mod))
                .map(_ -> new AbsenceNotice("A dependency is missing. Choose its folder...", caret));
    }

    /** Typing on closes the list. The platform would otherwise start a new one, which blocks all hovers and fixes. */
    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        return offset == caret;
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        apply(viewer.getDocument());
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}

    @Override
    public void apply(IDocument document) {
        Shell window = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getShell();
        // Later, so that the list has closed.
        UiThread.later(
                window,
                () -> ModFile.of(document)
                        .flatMap(ModFile::mod)
                        .ifPresentOrElse(
                                mod -> ModGameDataPage.open(window, mod.resource()), () -> GameDataPage.open(window)));
    }

    @Override
    public boolean isAutoInsertable() {
        return false;
    }

    @Override
    public String getDisplayString() {
        return text;
    }

    @Override
    public Image getImage() {
        return JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_INFO);
    }

    @Override
    public Point getSelection(IDocument document) {
        return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }
}
