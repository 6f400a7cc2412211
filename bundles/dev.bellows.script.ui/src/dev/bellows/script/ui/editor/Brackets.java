package dev.bellows.script.ui.editor;

import dev.bellows.script.ide.text.Code;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;

/** Finds the partner of the bracket beside the caret. Those in strings and comments do not count. */
@NonNullByDefault({})
public final class Brackets implements ICharacterPairMatcher {
    private int anchor;

    @Override
    public IRegion match(IDocument document, int offset) {
        if (document == null || !isBracket(document, offset - 1) && !isBracket(document, offset)) {
            return null;
        }
        Code code = new Code(document.get());
        for (int at = offset - 1; at <= offset; at++) {
            int partner = code.partner(at);
            if (partner >= 0) {
                anchor = partner > at ? LEFT : RIGHT;
                return new Region(Math.min(at, partner), Math.abs(partner - at) + 1);
            }
        }
        return null;
    }

    private static boolean isBracket(IDocument document, int offset) {
        try {
            return (Code.OPENERS + Code.CLOSERS).indexOf(document.getChar(offset)) >= 0;
        } catch (BadLocationException outside) {
            return false;
        }
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {}

    @Override
    public void dispose() {}
}
