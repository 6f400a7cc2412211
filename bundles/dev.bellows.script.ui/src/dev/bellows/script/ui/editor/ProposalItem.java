package dev.bellows.script.ui.editor;

import dev.bellows.script.ide.completion.Completion;
import dev.bellows.script.ide.completion.Proposal;
import dev.bellows.script.ide.completion.Snippet;
import dev.bellows.script.ide.info.Documentation;
import dev.bellows.script.ide.text.NamePattern;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.ui.Glyphs;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** One line of the completion list. */
@NonNullByDefault({})
final class ProposalItem
        implements ICompletionProposal,
                ICompletionProposalExtension2,
                ICompletionProposalExtension3,
                ICompletionProposalExtension5,
                ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int index;
    private final IDocument document;
    private final int start;
    /** How much of the replaced text lies after the caret. */
    private final int tail;

    private int rank;
    private Point selection;

    ProposalItem(Completion completion, int index, IDocument document, int caret) {
        this.proposal = completion.proposals().get(index);
        this.index = index;
        this.document = document;
        this.start = completion.replaced().offset();
        this.tail = completion.replaced().end() - caret;
    }

    static int compare(ICompletionProposal one, ICompletionProposal other) {
        if (one instanceof ProposalItem left && other instanceof ProposalItem right) {
            return left.rank != right.rank ? left.rank - right.rank : left.index - right.index;
        }
        return Boolean.compare(one instanceof ProposalItem, other instanceof ProposalItem);
    }

    @Override
    public boolean validate(IDocument typedIn, int offset, DocumentEvent event) {
        try {
            rank = offset < start
                    ? NamePattern.NO_MATCH
                    : Completion.rank(proposal, typedIn.get(start, offset - start));
            return rank != NamePattern.NO_MATCH;
        } catch (BadLocationException gone) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        Snippet snippet = proposal.snippet().fitted(document.get(), start);
        try {
            document.replace(start, offset - start + tail, snippet.text());
            selection = new Point(start + snippet.caret(), 0);
            if (!snippet.fields().isEmpty()) {
                fillIn(viewer, snippet);
            }
        } catch (BadLocationException changedSince) {
            selection = null;
        }
    }

    /** Tab goes from field to field, and Enter or the closing parenthesis to the end. */
    private void fillIn(ITextViewer viewer, Snippet snippet) throws BadLocationException {
        Map<String, LinkedPositionGroup> groups = new LinkedHashMap<>();
        for (Range field : snippet.fields()) {
            String text = snippet.text().substring(field.offset(), field.end());
            int stop = groups.containsKey(text) ? LinkedPositionGroup.NO_STOP : groups.size();
            groups.computeIfAbsent(text, _ -> new LinkedPositionGroup())
                    .addPosition(new LinkedPosition(document, start + field.offset(), field.length(), stop));
        }
        LinkedModeModel model = new LinkedModeModel();
        for (LinkedPositionGroup group : groups.values()) {
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
        fields.setExitPosition(viewer, start + snippet.caret(), 0, Integer.MAX_VALUE);
        fields.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
        fields.enter();
        selection = new Point(
                fields.getSelectedRegion().getOffset(),
                fields.getSelectedRegion().getLength());
    }

    @Override
    public void apply(IDocument into) {
        throw new UnsupportedOperationException("a proposal is applied with its viewer");
    }

    @Override
    public Point getSelection(IDocument from) {
        return selection;
    }

    @Override
    public IContextInformation getContextInformation() {
        boolean call = selection != null
                && proposal.snippet().text().endsWith(")")
                && selection.x < start + proposal.snippet().text().length();
        return call
                ? ParameterHint.at(document, selection.x)
                        .<IContextInformation>map(hint -> hint)
                        .orElse(null)
                : null;
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        StyledString label = Glyphs.label(proposal.name(), proposal.detail(), proposal.origin());
        if (proposal.isObsolete()) {
            label.setStyle(0, proposal.name().length(), new StyledString.Styler() {
                @Override
                public void applyStyles(TextStyle style) {
                    style.strikeout = true;
                }
            });
        }
        return label;
    }

    @Override
    public Image getImage() {
        return Glyphs.image(proposal.glyph());
    }

    @Override
    public Object getAdditionalProposalInfo(IProgressMonitor monitor) {
        Documentation documentation = proposal.documentation().get();
        return documentation.declaration().isEmpty() ? null : documentation;
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return DocumentationControl.CREATOR;
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument from, int offset) {
        return proposal.name();
    }

    @Override
    public int getPrefixCompletionStart(IDocument from, int offset) {
        return start;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
