package dev.bellows.script.runtime.machine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Makes objects and knows those that are alive. */
public final class Heap {
    /** How many objects are releasing their parts, one within the other. */
    int releasing;

    private final Map<Integer, Instance> handles = new HashMap<>();
    private Instance[] living = new Instance[256];
    private int size;
    private int lastId;

    /** An object whose fields are zero and whose constructors have not run. The caller owns its one reference. */
    public Instance allocate(RuntimeType type, Location origin) {
        Layout layout = type.layout();
        if (layout.shape == Layout.Shape.PLAIN) {
            return add(new Instance(type, layout, origin, ++lastId));
        }
        if (layout.shape == Layout.Shape.ARRAY) {
            return add(new ArrayInstance(type, layout, origin, ++lastId, layout.strongElements));
        }
        return add(new MapInstance(type, layout, origin, ++lastId));
    }

    /** An empty static array. The caller owns its one reference. */
    public ArrayInstance allocateStatic(RuntimeType type, boolean strong, Location origin) {
        boolean nested = type.element().isStaticArray();
        ArrayInstance array = new ArrayInstance(type, type.layout(), origin, ++lastId, strong || nested);
        add(array);
        return array;
    }

    private Instance add(Instance object) {
        if (size == living.length) {
            living = Arrays.copyOf(living, size * 2);
        }
        object.place = size;
        living[size++] = object;
        return object;
    }

    void remove(Instance object) {
        Instance last = living[--size];
        last.place = object.place;
        living[object.place] = last;
        living[size] = null;
    }

    /** The number of a handle. Nothing counts the copies of a number, so from now on the handle stays alive. */
    public int addressOf(@Nullable Object handle) {
        if (handle instanceof Instance object && handles.put(object.id(), object) == null) {
            object.retain();
        }
        return Values.toInt(handle);
    }

    /** The way back from {@link #addressOf}. */
    public @Nullable Object handleAt(int address) {
        if (address != 0 && !handles.containsKey(address)) {
            throw new ScriptError("the number " + address + " cannot be used as a handle");
        }
        return Values.live(handles.get(address));
    }

    /** The oldest first. */
    public List<Instance> living() {
        return Arrays.stream(living, 0, size)
                .sorted(Comparator.comparingInt(Instance::id))
                .toList();
    }
}
