package dev.bellows.resource.text;

import java.util.List;
import java.util.Optional;

/**
 * Works out the smallest change to the text of one document for a change to its tree. New lines get the file's line
 * ends and indentation, and a block that is on one line stays so. Values are given as they are to be written: see {@link
 * Literals}. Apply the results with {@link ResourceDocument#edited}, or to an editor's buffer.
 */
public final class ResourceEdits {
    private final ResourceDocument document;
    private final String text;
    private final String lineEnd;
    private final String indentStep;

    public ResourceEdits(ResourceDocument document) {
        this.document = document;
        this.text = document.source().text();
        this.lineEnd = document.source().lineEnd();
        this.indentStep = document.top().entries().stream()
                .flatMap(entry -> entry.body().entries().stream())
                .map(Entry::firstToken)
                .filter(Token::startsLine)
                .map(this::indentAt)
                .findFirst()
                .orElse(" ");
    }

    /** Gives a property of an object these scalars, such as {@code 1 2 3}. A new one follows the other properties. */
    public TextEdit set(Entry object, String key, String written) {
        Optional<Entry> property = object.find(key);
        if (property.isEmpty()) {
            return add(object, Literals.word(key) + " " + written);
        }
        Token keyToken = property.get().firstToken();
        List<Token> head = property.get().head();
        if (head.size() == 1 || property.get().hasBlock()) {
            return TextEdit.between(keyToken.end(), property.get().end(), " " + laidOut(written, keyToken));
        }
        return TextEdit.between(head.get(1).offset(), property.get().end(), laidOut(written, keyToken));
    }

    /** Replaces a whole entry; {@code written} is as for {@link #insert}. */
    public TextEdit replace(Entry entry, String written) {
        return TextEdit.between(entry.offset(), entry.end(), laidOut(written, entry.firstToken()));
    }

    /** Adds an entry at the end of a block, but before the children of an entity. */
    public TextEdit add(Entry parent, String written) {
        List<Entry> entries = parent.body().entries();
        boolean beforeChildren = !entries.isEmpty()
                && entries.getLast().head().isEmpty()
                && !parent.key().equals("$grp");
        return insert(parent, entries.size() - (beforeChildren ? 1 : 0), written);
    }

    /**
     * Adds a property or an object as the entry at {@code index} of a block.
     *
     * @param written starts in the first column, with {@code \n} between lines and one space for each level
     * @throws IllegalArgumentException if the parent has no block
     */
    public TextEdit insert(Entry parent, int index, String written) {
        Token open = parent.body().open().orElseThrow(() -> new IllegalArgumentException(parent + " has no block"));
        List<Entry> entries = parent.body().entries();
        Token before = index == 0 ? open : entries.get(index - 1).lastToken();
        Token sample = entries.isEmpty()
                ? parent.lastToken()
                : entries.get(Math.min(index, entries.size() - 1)).firstToken();
        if (!sample.startsLine()) {
            return new TextEdit(before.end(), 0, " " + onOneLine(written));
        }
        String indent = entries.isEmpty() ? indentAt(parent.firstToken()) + indentStep : indentAt(sample);
        return new TextEdit(afterComment(before), 0, lineEnd + indent + indented(written, indent));
    }

    /** Adds an object at the end of the file, as a layer has many. */
    public TextEdit addToTop(String written) {
        List<Entry> entries = document.top().entries();
        if (entries.isEmpty()) {
            return new TextEdit(0, 0, indented(written, "") + (text.isEmpty() ? "" : lineEnd));
        }
        return new TextEdit(afterComment(entries.getLast().lastToken()), 0, lineEnd + indented(written, ""));
    }

    /** Removes a property or an object with its lines. */
    public TextEdit remove(Entry entry) {
        return removal(entry.firstToken(), entry.end());
    }

    /** Removes an item of an array, with its line if it has that to itself. */
    public TextEdit remove(Token item) {
        return removal(item, item.end());
    }

    private TextEdit removal(Token first, int end) {
        int next = afterSpaces(end);
        int lineStart = startOfLine(first.offset());
        if (!text.substring(lineStart, first.offset()).isBlank()) {
            String leading = first.leading();
            return TextEdit.between(
                    first.offset() - (leading.length() - leading.stripTrailing().length()), end, "");
        }
        if (next < text.length() && !isLineEnd(next)) {
            return TextEdit.between(first.offset(), next, "");
        }
        if (lineStart == 0) {
            return TextEdit.between(0, Math.min(text.length(), next + (text.startsWith("\r\n", next) ? 2 : 1)), "");
        }
        return TextEdit.between(lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1), next, "");
    }

    private String laidOut(String written, Token at) {
        return written.indexOf('\n') < 0 ? written : indented(written, indentAt(at));
    }

    /** Indents every line but the first. */
    private String indented(String written, String indent) {
        StringBuilder out = new StringBuilder();
        for (String line : written.split("\n")) {
            String content = line.stripLeading();
            if (!out.isEmpty()) {
                out.append(lineEnd).append(indent).repeat(indentStep, line.length() - content.length());
            }
            out.append(content);
        }
        return out.toString();
    }

    /** Only a continued string keeps its line ends. */
    private String onOneLine(String written) {
        return written.replaceAll("(?<!\\\\)\\n *", " ").replace("\n", lineEnd);
    }

    private String indentAt(Token token) {
        int start = startOfLine(token.offset());
        return text.substring(start, afterSpaces(start));
    }

    /** The end of a token's line if only blanks or a comment follow it there; otherwise the end of the token. */
    private int afterComment(Token token) {
        int at = afterSpaces(token.end());
        if (text.startsWith("//", at)) {
            while (at < text.length() && !isLineEnd(at)) {
                at++;
            }
        }
        return at == text.length() || isLineEnd(at) ? at : token.end();
    }

    private int startOfLine(int offset) {
        return offset + 1 - document.source().position(offset).column();
    }

    private int afterSpaces(int offset) {
        int at = offset;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }

    private boolean isLineEnd(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }
}
