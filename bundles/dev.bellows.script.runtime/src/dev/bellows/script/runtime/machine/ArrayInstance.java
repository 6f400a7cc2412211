package dev.bellows.script.runtime.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;

/** A dynamic array, a set or a static array. Numbers are held as their bits. */
public final class ArrayInstance extends Instance {
    /** More than the games could hold, and little enough to fail before the Java machine does. */
    private static final int LARGEST = 1 << 27;

    private static final int[] NO_BITS = {};
    private static final Object[] NO_VALUES = {};

    private final Kind kind;
    private final boolean strong;
    private int[] bits = NO_BITS;
    private Object[] values = NO_VALUES;
    private int size;

    ArrayInstance(RuntimeType type, Layout layout, Location origin, int id, boolean strong) {
        super(type, layout, origin, id);
        this.kind = layout.elementKind;
        this.strong = strong && kind.isCounted();
    }

    public int size() {
        return size;
    }

    public boolean isStrong() {
        return strong;
    }

    private int checked(int index) {
        if (index < 0 || index >= size) {
            throw ScriptError.badIndex(index, size, type().container().equals("set") ? "set" : "array");
        }
        return index;
    }

    public int bitsAt(int index) {
        return bits[checked(index)];
    }

    public void setBits(int index, int number) {
        bits[checked(index)] = number;
    }

    /** Returns the index of the new element. */
    public int addBits(int number) {
        if (size == bits.length) {
            reserve(size + 1);
        }
        bits[size] = number;
        return size++;
    }

    /** The boxed element. */
    public @Nullable Object get(int index) {
        return kind.isNumber() ? kind.box(bitsAt(index)) : Values.live(values[checked(index)]);
    }

    /** The value must be of the elements' kind, or else a number for a number. */
    public void set(int index, @Nullable Object value) {
        if (kind.isNumber()) {
            setBits(index, kind.unbox(value));
            return;
        }
        Object old = values[checked(index)];
        values[index] = value;
        if (strong) {
            Values.retain(value);
            Values.release(old);
        }
    }

    /** Returns the index of the new element. */
    public int add(@Nullable Object value) {
        if (kind.isNumber()) {
            return addBits(kind.unbox(value));
        }
        if (size == values.length) {
            reserve(size + 1);
        }
        values[size] = value;
        if (strong) {
            Values.retain(value);
        }
        return size++;
    }

    public void insert(int index, @Nullable Object value) {
        if (index != size) {
            checked(index);
        }
        reserve(size + 1);
        System.arraycopy(storage(), index, storage(), index + 1, size - index);
        size++;
        if (!kind.isNumber()) {
            values[index] = null;
        }
        set(index, value);
    }

    /** @param ordered whether the later elements move up; otherwise the last one fills the gap */
    public void remove(int index, boolean ordered) {
        checked(index);
        Object old = kind.isNumber() ? null : values[index];
        size--;
        System.arraycopy(storage(), ordered ? index + 1 : size, storage(), index, ordered ? size - index : 1);
        if (!kind.isNumber()) {
            values[size] = null;
        }
        if (strong) {
            Values.release(old);
        }
    }

    /** New elements are zero, and those cut off are released in their order. */
    public void resize(int wanted) {
        if (wanted < 0) {
            throw new ScriptError("an array cannot have " + wanted + " elements");
        }
        reserve(wanted);
        int from = Math.min(size, wanted);
        int to = Math.max(size, wanted);
        Object[] cut = strong && wanted < size ? Arrays.copyOfRange(values, from, to) : NO_VALUES;
        if (kind.isNumber()) {
            Arrays.fill(bits, from, to, 0);
        } else {
            Arrays.fill(values, from, to, kind.zero());
        }
        size = wanted;
        for (Object old : cut) {
            Values.release(old);
        }
    }

    private void reserve(int wanted) {
        if (wanted > LARGEST) {
            throw new ScriptError("out of memory: an array cannot have " + wanted + " elements");
        }
        int capacity = Math.max(Math.max(wanted, 4), Math.min(LARGEST, size * 2));
        if (kind.isNumber() && wanted > bits.length) {
            bits = Arrays.copyOf(bits, capacity);
        } else if (!kind.isNumber() && wanted > values.length) {
            values = Arrays.copyOf(values, capacity);
        }
    }

    private Object storage() {
        return kind.isNumber() ? bits : values;
    }

    /** The first index of a value, or -1. */
    public int find(@Nullable Object value) {
        if (kind == Kind.INT || kind == Kind.BOOL) {
            int wanted = kind.unbox(value);
            for (int i = 0; i < size; i++) {
                if (bits[i] == wanted) {
                    return i;
                }
            }
            return -1;
        }
        for (int i = 0; i < size; i++) {
            if (Values.same(get(i), value)) {
                return i;
            }
        }
        return -1;
    }

    /** In a sorted array, the index of a value, or else the complement of where it belongs. */
    public int search(@Nullable Object value) {
        if (kind == Kind.INT) {
            return Arrays.binarySearch(bits, 0, size, kind.unbox(value));
        }
        if (kind.isCounted() && value == null) {
            int gone = find(null);
            return gone < 0 ? ~0 : gone;
        }
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = low + high >>> 1;
            int order = Values.compare(kind.isNumber() ? get(middle) : values[middle], value);
            if (order == 0) {
                return middle;
            }
            low = order < 0 ? middle + 1 : low;
            high = order < 0 ? high : middle;
        }
        return ~low;
    }

    /** Sorts the first elements. */
    public void sort(int count) {
        if (count != size) {
            checked(count);
        }
        if (kind == Kind.FLOAT) {
            float[] floats = new float[count];
            for (int i = 0; i < count; i++) {
                floats[i] = Float.intBitsToFloat(bits[i]);
            }
            Arrays.sort(floats);
            for (int i = 0; i < count; i++) {
                bits[i] = Float.floatToRawIntBits(floats[i]);
            }
        } else if (kind.isNumber()) {
            Arrays.sort(bits, 0, count);
        } else {
            Arrays.sort(values, 0, count, SortKey.of(type().element()));
        }
    }

    public void reverse() {
        for (int low = 0, high = size - 1; low < high; low++, high--) {
            if (kind.isNumber()) {
                int number = bits[low];
                bits[low] = bits[high];
                bits[high] = number;
            } else {
                Object value = values[low];
                values[low] = values[high];
                values[high] = value;
            }
        }
    }

    /** The boxed elements, as they are now. */
    public List<Object> toList() {
        List<Object> elements = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            elements.add(get(i));
        }
        return elements;
    }

    /** Makes these its elements. Objects that are among both the old and the new stay alive. */
    public void replaceAll(List<?> elements) {
        elements.forEach(Values::retain);
        resize(0);
        elements.forEach(this::add);
        elements.forEach(Values::release);
    }

    @Override
    void releaseElements() {
        if (strong) {
            resize(0);
        }
    }

    @Override
    void forEachHeld(BiConsumer<String, Object> visitor) {
        super.forEachHeld(visitor);
        for (int i = 0; strong && i < size; i++) {
            // The name of a static array's type has its brackets already.
            visitor.accept(type().isStaticArray() ? "" : "[]", values[i]);
        }
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",", address() + " {", "}");
        for (int i = 0; i < size; i++) {
            text.add(get(i) instanceof ArrayInstance inner ? inner.address() : Values.quoted(get(i)));
        }
        return text.toString();
    }
}
