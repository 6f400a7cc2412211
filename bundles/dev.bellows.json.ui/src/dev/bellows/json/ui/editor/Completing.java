package dev.bellows.json.ui.editor;

import dev.bellows.json.assist.Completion;
import dev.bellows.json.assist.Proposal;
import dev.bellows.json.classes.Target;
import dev.bellows.script.ui.Glyphs;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.text.TextEdits;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** Content assist in a file that is bound to a class. The platform asks for proposals off the UI thread. */
@NonNullByDefault({})
public final class Completing implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        String text = document.get();
        return ModFile.of(document)
                .filter(_ -> offset <= text.length())
                .flatMap(JsonFile::of)
                .flatMap(JsonFile::target)
                .stream()
                .flatMap(target ->
                        Completion.at(text, offset, target).stream().map(proposal -> new Item(target, proposal)))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'"'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    /** One line of the list. The user may type on while it shows, so its edit is worked out anew when it is taken. */
    private static final class Item
            implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
        private final Target target;
        private final Proposal shown;
        private Point selection;

        Item(Target target, Proposal shown) {
            this.target = target;
            this.shown = shown;
        }

        @Override
        public boolean validate(IDocument document, int offset, DocumentEvent event) {
            try {
                return offset >= shown.typedFrom()
                        && shown.matches(document.get(shown.typedFrom(), offset - shown.typedFrom()));
            } catch (BadLocationException gone) {
                return false;
            }
        }

        @Override
        public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
            IDocument document = viewer.getDocument();
            Completion.at(document.get(), offset, target).stream()
                    .filter(current -> current.label().equals(shown.label()))
                    .findFirst()
                    .ifPresent(current -> {
                        TextEdits.apply(document, List.of(current.edit()));
                        selection = new Point(
                                current.edit().offset() + current.selectionStart(), current.selectionLength());
                    });
        }

        @Override
        public void apply(IDocument document) {
            throw new UnsupportedOperationException("a proposal is applied with its viewer");
        }

        @Override
        public Point getSelection(IDocument document) {
            return selection;
        }

        @Override
        public String getDisplayString() {
            return getStyledDisplayString().getString();
        }

        @Override
        public StyledString getStyledDisplayString() {
            return Glyphs.label(shown.label(), " : " + shown.detail(), "");
        }

        @Override
        public Image getImage() {
            return Glyphs.image("field");
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }

        @Override
        public void selected(ITextViewer viewer, boolean smartToggle) {}

        @Override
        public void unselected(ITextViewer viewer) {}
    }
}
