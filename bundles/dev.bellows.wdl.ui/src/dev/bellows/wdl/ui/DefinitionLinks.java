package dev.bellows.wdl.ui;

import dev.bellows.api.text.Span;
import dev.bellows.wdl.game.Game;
import dev.bellows.wdl.store.Store;
import dev.bellows.wdl.store.StoreNode;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;

/** Links a name in a {@code .wdl} to what it names, for F3 and Ctrl+click. */
@NonNullByDefault({})
public final class DefinitionLinks extends AbstractHyperlinkDetector {
    /** The pointer asks at every move, so the game is read once for each text. */
    private String text = "";

    private Game game = new Game(Store.ofText(""));

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        ITextEditor editor = getAdapter(ITextEditor.class);
        if (editor == null || !StoreView.isGame(editor.getEditorInput())) {
            return null;
        }
        String current = viewer.getDocument().get();
        if (!current.equals(text)) {
            text = current;
            game = new Game(Store.ofText(current));
        }
        return game.referenceAt(region.getOffset())
                .map(reference -> new IHyperlink[] {new Link(editor, reference)})
                .orElse(null);
    }

    private record Link(ITextEditor editor, Game.Reference reference) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            Span name = reference.name().place().span();
            return new Region(name.offset() + 1, name.length() - 2);
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to " + reference.target().path();
        }

        @Override
        public void open() {
            StoreNode target = reference.target();
            Span name = (target.type() == StoreNode.Type.STR ? target.place() : target.key()).span();
            editor.selectAndReveal(name.offset() + 1, name.length() - 2);
        }
    }
}
