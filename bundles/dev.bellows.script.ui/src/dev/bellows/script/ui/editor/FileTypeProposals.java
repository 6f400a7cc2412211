package dev.bellows.script.ui.editor;

import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ui.Glyphs;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.text.TextEdits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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

/** Content assist by the file types of plug-ins, JSON among them. The platform asks for proposals off the UI thread. */
@NonNullByDefault({})
public final class FileTypeProposals implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return OpenFiles.of(viewer.getDocument()).stream()
                .filter(file -> offset <= file.text().length())
                .flatMap(file -> file.forTypes().proposals(offset).stream().map(proposal -> new Item(file, proposal)))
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
        private final OpenFile file;
        private final Proposal shown;
        private Point selection;

        Item(OpenFile file, Proposal shown) {
            this.file = file;
            this.shown = shown;
        }

        @Override
        public boolean validate(IDocument document, int offset, DocumentEvent event) {
            try {
                int start = shown.word().offset();
                return offset >= start
                        && shown.label()
                                .toLowerCase(Locale.ROOT)
                                .contains(document.get(start, offset - start)
                                        .replaceFirst("^\"", "")
                                        .toLowerCase(Locale.ROOT));
            } catch (BadLocationException gone) {
                return false;
            }
        }

        @Override
        public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
            IDocument document = viewer.getDocument();
            file.withText(document.get()).forTypes().proposals(offset).stream()
                    .filter(current -> current.label().equals(shown.label()))
                    .findFirst()
                    .ifPresent(current -> take(current, document));
        }

        private void take(Proposal proposal, IDocument document) {
            List<TextEdit> edits = new ArrayList<>();
            int start = proposal.word().offset();
            for (Fix fix : proposal.alongside()) {
                edits.add(new TextEdit(fix.span().offset(), fix.span().length(), fix.replacement()));
                start += fix.replacement().length() - fix.span().length();
            }
            edits.add(new TextEdit(proposal.word().offset(), proposal.word().length(), proposal.replacement()));
            edits.sort(Comparator.comparingInt(TextEdit::offset));
            TextEdits.apply(document, edits);
            selection = new Point(
                    start + proposal.selection().offset(), proposal.selection().length());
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
            return Glyphs.label(shown.label(), shown.detail().isEmpty() ? "" : " : " + shown.detail(), "");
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
