package dev.bellows.script.runtime.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;

/** A map. Its entries are in the order of insertion, except that the last takes the place of one that is removed. */
public final class MapInstance extends Instance {
    private static final class Entry {
        final @Nullable Object key;

        @Nullable
        Object value;

        int index;

        Entry(@Nullable Object key, int index) {
            this.key = key;
            this.index = index;
        }
    }

    private final Map<Object, Entry> byKey = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    MapInstance(RuntimeType type, Layout layout, Location origin, int id) {
        super(type, layout, origin, id);
    }

    public int size() {
        return entries.size();
    }

    /** Whether it keeps its values alive. */
    public boolean isStrong() {
        return layout.strongElements;
    }

    /** The index of a key's entry, or -1. */
    public int indexOf(@Nullable Object key) {
        Entry entry = byKey.get(key);
        return entry == null ? -1 : entry.index;
    }

    public @Nullable Object keyAt(int index) {
        return Values.live(entry(index).key);
    }

    public @Nullable Object valueAt(int index) {
        return Values.live(entry(index).value);
    }

    /** The value of a key, or null when it has none. */
    public @Nullable Object get(@Nullable Object key) {
        Entry entry = byKey.get(key);
        return entry == null ? null : Values.live(entry.value);
    }

    private Entry entry(int index) {
        if (index < 0 || index >= entries.size()) {
            throw ScriptError.badIndex(index, entries.size(), "map");
        }
        return entries.get(index);
    }

    /** Key and value must be boxed as their types are; see {@link RuntimeType#coerce}. */
    public void put(@Nullable Object key, @Nullable Object value) {
        Entry entry = byKey.get(key);
        if (entry == null) {
            entry = new Entry(key, entries.size());
            byKey.put(key, entry);
            entries.add(entry);
            if (layout.strongKeys) {
                Values.retain(key);
            }
        }
        Object old = entry.value;
        entry.value = value;
        if (layout.strongElements) {
            Values.retain(value);
            Values.release(old);
        }
    }

    public void removeAt(int index) {
        Entry entry = entry(index);
        Entry last = entries.removeLast();
        if (last != entry) {
            last.index = index;
            entries.set(index, last);
        }
        byKey.remove(entry.key);
        letGo(entry);
    }

    public void clear() {
        List<Entry> old = List.copyOf(entries);
        entries.clear();
        byKey.clear();
        old.forEach(this::letGo);
    }

    private void letGo(Entry entry) {
        if (layout.strongKeys) {
            Values.release(entry.key);
        }
        if (layout.strongElements) {
            Values.release(entry.value);
        }
    }

    @Override
    void releaseElements() {
        if (layout.strongKeys || layout.strongElements) {
            clear();
        }
    }

    @Override
    void forEachHeld(BiConsumer<String, Object> visitor) {
        super.forEachHeld(visitor);
        for (Entry entry : entries) {
            visitor.accept("[]", layout.strongKeys ? entry.key : null);
            visitor.accept("[]", layout.strongElements ? entry.value : null);
        }
    }
}
