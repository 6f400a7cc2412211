package dev.bellows.audio.text;

import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.resource.text.Block;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.Literals;
import dev.bellows.resource.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An entry of the text while changes are made to it. What is not changed is written back exactly as it was read, and
 * what is new is laid out as Workbench does: an entry a line, a blank of indent a level.
 */
final class Draft {
    private final @Nullable Entry origin;
    private String key;
    private boolean hasBlock;
    private @Nullable String head;
    private @Nullable List<Draft> children;

    private Draft(@Nullable Entry origin, String key, boolean hasBlock, @Nullable String head) {
        this.origin = origin;
        this.key = key;
        this.hasBlock = hasBlock;
        this.head = head;
    }

    static Draft of(Entry entry) {
        return new Draft(entry, entry.key(), entry.hasBlock(), null);
    }

    /** A new entry with no block. */
    static Draft line(String key, String values) {
        return new Draft(null, key, false, Literals.word(key) + " " + values);
    }

    /** A new line of the values of an array. */
    static Draft values(String values) {
        return new Draft(null, "", false, values);
    }

    /** A new entry with an empty block. The name may be empty. */
    static Draft block(String key, String name) {
        return new Draft(null, key, true, Literals.word(key) + (name.isEmpty() ? "" : " " + Literals.word(name)));
    }

    /** The entry as it was read; empty for a new one. */
    Optional<Entry> origin() {
        Entry read = origin;
        return read == null ? Optional.empty() : Optional.of(read);
    }

    String key() {
        return key;
    }

    boolean hasBlock() {
        return hasBlock;
    }

    void setHead(String newKey, String text, boolean withBlock) {
        key = newKey;
        head = text;
        hasBlock = withBlock;
    }

    /** The entries of the block, to be changed at will. */
    List<Draft> children() {
        List<Draft> known = children;
        if (known == null) {
            known = new ArrayList<>(original().stream().map(Draft::of).toList());
            children = known;
        }
        return known;
    }

    private List<Entry> original() {
        return origin().map(entry -> entry.body().entries()).orElse(List.of());
    }

    /** Of several with this key, the last. */
    Optional<Draft> find(String childKey) {
        return children().reversed().stream()
                .filter(child -> child.key.equals(childKey))
                .findFirst();
    }

    /** The children that were read, by their offsets. */
    Map<Integer, Draft> childrenByOffset() {
        Map<Integer, Draft> found = new HashMap<>();
        children().forEach(child -> child.origin().ifPresent(entry -> found.put(entry.offset(), child)));
        return found;
    }

    /** The whole number that a member of this object holds, be it read or new. */
    int whole(String childKey) {
        String written = find(childKey).map(Draft::headText).orElse("0");
        return Numbers.parseInt(written.substring(written.lastIndexOf(' ') + 1).replace("\"", ""))
                .orElse(StoredLink.NONE);
    }

    private String headText() {
        String changed = head;
        if (changed != null) {
            return changed;
        }
        StringBuilder text = new StringBuilder();
        for (Token token : origin().orElseThrow().head()) {
            text.append(text.isEmpty() ? "" : token.leading()).append(token.text());
        }
        return text.toString();
    }

    /** Adds a child ahead of the first whose key comes later in an order. Keys outside the order come last. */
    Draft insert(Draft child, List<String> order) {
        int rank = order.indexOf(child.key);
        List<Draft> all = children();
        int at = 0;
        while (at < all.size() && (rank < 0 || order.indexOf(all.get(at).key) <= rank)) {
            at++;
        }
        all.add(at, child);
        return child;
    }

    Draft add(Draft child) {
        children().add(child);
        return child;
    }

    /** @param lineStart a line end and the indent of this entry */
    void writeTo(StringBuilder out, String lineStart) {
        if (head == null && children == null) {
            out.append(origin().orElseThrow());
            return;
        }
        out.append(head == null ? headText() : headText().replace("\n", lineStart));
        if (!hasBlock) {
            return;
        }
        Optional<Block> body = origin().filter(Entry::hasBlock).map(Entry::body);
        out.append(body.flatMap(Block::open).map(Token::leading).orElse(" ")).append('{');
        // Entries that share a line are parted by guesswork, which new neighbours could upset.
        boolean untouched = children().stream()
                        .map(Draft::origin)
                        .toList()
                        .equals(original().stream().map(Optional::of).toList())
                && children().stream().allMatch(child -> child.head == null);
        String inner = original().stream()
                .map(Entry::firstToken)
                .filter(Token::startsLine)
                .findFirst()
                .map(Draft::lineStartOf)
                .orElse(lineStart + " ");
        for (Draft child : children()) {
            Optional<Token> first =
                    child.origin().map(Entry::firstToken).filter(token -> untouched || token.startsLine());
            out.append(first.map(Token::leading).orElse(inner));
            child.writeTo(
                    out, first.filter(Token::startsLine).map(Draft::lineStartOf).orElse(inner));
        }
        out.append(body.flatMap(Block::close)
                        .filter(brace -> untouched || brace.startsLine())
                        .map(Token::leading)
                        .orElse(lineStart))
                .append('}');
    }

    private static String lineStartOf(Token token) {
        String leading = token.leading();
        int at = Math.max(leading.lastIndexOf('\n'), leading.lastIndexOf('\r'));
        String start = leading.substring(leading.startsWith("\r\n", at - 1) ? at - 1 : Math.max(at, 0));
        return start.replaceFirst("\\S.*", "");
    }
}
