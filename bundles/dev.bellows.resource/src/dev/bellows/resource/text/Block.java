package dev.bellows.resource.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What stands between braces, or in a whole file: the members of an object or the items of an array. Keys and instance
 * names may repeat, so it is a list and no map. Immutable.
 */
public final class Block {
    static final Block EMPTY = new Block(null, List.of(), null);

    private final @Nullable Token open;
    private final List<Entry> entries;
    private final @Nullable Token close;

    Block(@Nullable Token open, List<Entry> entries, @Nullable Token close) {
        this.open = open;
        this.entries = List.copyOf(entries);
        this.close = close;
    }

    /** The opening brace; a whole file has none. */
    public Optional<Token> open() {
        return Optional.ofNullable(open);
    }

    /** The closing brace; a whole file has none, and a broken one may lack it. */
    public Optional<Token> close() {
        return Optional.ofNullable(close);
    }

    public List<Entry> entries() {
        return entries;
    }

    /** The entry with this key, in exactly this case. Of several, the last counts. */
    public Optional<Entry> find(String key) {
        for (Entry entry : entries.reversed()) {
            if (entry.key().equals(key)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    /** The block read as an array of scalars, however they are spread over lines. */
    public List<Token> values() {
        List<Token> values = new ArrayList<>();
        for (Entry entry : entries) {
            if (!entry.hasBlock()) {
                values.addAll(entry.head());
            }
        }
        return values;
    }

    /** The block read as a list of objects: its entries that have a block. */
    public List<Entry> objects() {
        return entries.stream().filter(Entry::hasBlock).toList();
    }

    /** Every entry at any depth, in the order of the text. */
    public List<Entry> descendants() {
        List<Entry> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<Entry> all) {
        for (Entry entry : entries) {
            all.add(entry);
            entry.body().collect(all);
        }
    }

    void writeTo(StringBuilder out) {
        open().ifPresent(brace -> brace.writeTo(out));
        for (Entry entry : entries) {
            entry.writeTo(out);
        }
        close().ifPresent(brace -> brace.writeTo(out));
    }
}
