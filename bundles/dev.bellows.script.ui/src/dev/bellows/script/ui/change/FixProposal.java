package dev.bellows.script.ui.change;

import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.change.Change;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.ui.Editors;
import dev.bellows.script.ui.Glyphs;
import dev.bellows.ui.mods.ModFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;

/** A change as a line of the quick fix list, of a problem's hover and of the Problems view. */
@NonNullByDefault({})
public record FixProposal(ModFile from, Change change) implements ICompletionProposal, IMarkerResolution2 {
    @Override
    public void apply(IDocument document) {
        Editors.apply(from, change);
    }

    @Override
    public void run(IMarker marker) {
        Editors.apply(from, change);
    }

    @Override
    public Point getSelection(IDocument document) {
        return null;
    }

    @Override
    public String getDisplayString() {
        return change.label();
    }

    @Override
    public String getLabel() {
        return change.label();
    }

    /** The changed lines as they will be. */
    @Override
    public String getDescription() {
        Change.FileChange changed = change.files().getFirst();
        TextEdit first = changed.edits().getFirst();
        String after = changed.after();
        String lines = after.substring(
                Lines.start(after, first.offset()),
                Lines.end(after, first.offset() + first.replacement().length()));
        return "<pre>"
                + lines.stripIndent().replace("&", "&amp;").replace("<", "&lt;").replace("\t", "    ") + "</pre>";
    }

    @Override
    public String getAdditionalProposalInfo() {
        return getDescription();
    }

    @Override
    public Image getImage() {
        return Glyphs.image("fix");
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }
}
