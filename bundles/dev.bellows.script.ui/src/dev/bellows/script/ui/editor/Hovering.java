package dev.bellows.script.ui.editor;

import dev.bellows.script.ide.info.Documentation;
import dev.bellows.script.ide.info.Hover;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.ui.OpenFiles;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;

/** Shows the documentation of what the mouse rests on. */
@NonNullByDefault({})
public final class Hovering implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        String text = viewer.getDocument().get();
        return ScriptColouring.regionOf(Lines.word(text, Math.min(offset, text.length())));
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        return OpenFiles.ifReady(viewer.getDocument())
                .filter(file -> region.getLength() > 0
                        && region.getOffset() < file.text().length())
                .flatMap(file -> Hover.at(file, region.getOffset() + 1))
                .<Object>map(Hover::documentation)
                .orElse(null);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region) instanceof Documentation documentation
                ? documentation.declaration()
                : null;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return DocumentationControl.CREATOR;
    }
}
