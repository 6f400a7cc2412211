package dev.bellows.script.syntax;

import java.util.List;
import org.antlr.runtime.CommonTokenStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The layout's output as the generated parser reads it: by token type alone, and never backwards. */
final class LaidOutTokens extends CommonTokenStream {
    private final Token[] laidOut;
    private final int[] types;
    private int at;

    LaidOutTokens(List<Token> output) {
        laidOut = output.toArray(new Token[0]);
        types = new int[laidOut.length + 1];
        for (int i = 0; i < laidOut.length; i++) {
            types[i] = EnforceGrammar.typeOf(laidOut[i].kind());
        }
        types[laidOut.length] = org.antlr.runtime.Token.EOF;
    }

    Token at(int index) {
        return laidOut[Math.min(index, laidOut.length - 1)];
    }

    Token consumed() {
        return laidOut[at - 1];
    }

    @Override
    public int LA(int distance) {
        return types[at + distance - 1];
    }

    @Override
    @NonNullByDefault({})
    public org.antlr.runtime.Token LT(int distance) {
        return org.antlr.runtime.Token.INVALID_TOKEN;
    }

    @Override
    public void consume() {
        at++;
    }

    @Override
    public int index() {
        return at;
    }
}
