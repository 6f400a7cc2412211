package dev.bellows.script.runtime.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An object. It counts its strong references; a weak one is a Java reference that reads as null once the object is
 * dead.
 */
public sealed class Instance permits ArrayInstance, MapInstance {

    /** A count that nothing a destructor does brings to zero. */
    private static final int DYING = 1 << 30;

    private static final int DEEPEST_RELEASE = 200;

    public final int[] numbers;
    public final Object[] references;
    final Layout layout;
    final Location origin;

    /** Its index among the living objects of the heap. */
    int place;

    private final RuntimeType type;
    private final int id;
    private int count = 1;
    private boolean dead;
    private @Nullable Object peer;

    Instance(RuntimeType type, Layout layout, Location origin, int id) {
        this.type = type;
        this.layout = layout;
        this.origin = origin;
        this.id = id;
        this.numbers = layout.blank.newNumbers();
        this.references = layout.blank.newReferences();
    }

    public final RuntimeType type() {
        return type;
    }

    /** Stands for its address. */
    public final int id() {
        return id;
    }

    public final boolean isDead() {
        return dead;
    }

    /** The number of its strong references. */
    public final int count() {
        return count > DYING / 2 ? 0 : count;
    }

    public final void retain() {
        count++;
    }

    public final void release() {
        if (--count == 0) {
            destroy();
        }
    }

    /** Runs the destructors and releases what it holds, whatever its count. */
    public final void destroy() {
        if (!die()) {
            return;
        }
        Heap heap = type.machine().heap();
        if (heap.releasing >= DEEPEST_RELEASE) {
            releaseWithoutRecursion();
            return;
        }
        heap.releasing++;
        try {
            releaseParts();
        } finally {
            heap.releasing--;
        }
    }

    /** Runs the destructors; false if that has already begun. */
    private boolean die() {
        if (count > DYING / 2) {
            return false;
        }
        count = DYING;
        Machine machine = type.machine();
        try {
            for (Routine destructor : layout.destructors) {
                machine.run(destructor, this);
            }
        } finally {
            dead = true;
            machine.heap().remove(this);
        }
        return true;
    }

    private void releaseParts() {
        for (int slot : layout.strongSlots) {
            Object held = references[slot];
            references[slot] = null;
            Values.release(held);
        }
        releaseElements();
        if (peer instanceof Peer own) {
            List<Instance> retained = new ArrayList<>();
            own.forEachRetained(retained::add);
            own.close();
            retained.forEach(Instance::release);
        }
    }

    /** For chains of any length. Each part is retained while its owner lets go, and then released in its turn. */
    private void releaseWithoutRecursion() {
        Deque<Instance> due = new ArrayDeque<>();
        handParts(due);
        while (!due.isEmpty()) {
            Instance part = due.pop();
            if (--part.count == 0 && part.die()) {
                part.handParts(due);
            }
        }
    }

    private void handParts(Deque<Instance> due) {
        List<Instance> parts = new ArrayList<>();
        forEachHeld((_, held) -> {
            if (held instanceof Instance part) {
                part.retain();
                parts.add(part);
            }
        });
        releaseParts();
        parts.reversed().forEach(due::push);
    }

    void releaseElements() {}

    /** Hands over each object that it keeps alive, with the name of what holds it. */
    void forEachHeld(BiConsumer<String, Object> visitor) {
        for (Field field : layout.fields()) {
            if (field.strong() && !field.isStatic()) {
                visitor.accept("." + field.name(), references[field.slot()]);
            }
        }
        if (peer instanceof Peer own) {
            own.forEachRetained(held -> visitor.accept("", held));
        }
    }

    /** The boxed value of a field. */
    public final @Nullable Object get(Field field) {
        if (field.isStatic()) {
            return type.machine().global(field).get();
        }
        Kind kind = field.type().kind();
        return kind.isNumber() ? kind.box(numbers[field.slot()]) : Values.live(references[field.slot()]);
    }

    public final @Nullable Object get(String name) {
        return get(field(name));
    }

    /** Converts the value to the field's type, and retains it if the field is strong. */
    public final void set(Field field, @Nullable Object given) {
        Object value = field.type().coerce(given);
        if (field.isStatic()) {
            type.machine().global(field).set(value);
        } else if (field.type().kind().isNumber()) {
            numbers[field.slot()] = field.type().kind().unbox(value);
        } else {
            Object old = references[field.slot()];
            references[field.slot()] = value;
            if (field.strong()) {
                Values.retain(value);
                Values.release(old);
            }
        }
    }

    public final void set(String name, @Nullable Object value) {
        set(field(name), value);
    }

    private Field field(String name) {
        Field field = type.field(name);
        if (field == null) {
            throw new ScriptError(type + " has no variable '" + name + "'");
        }
        return field;
    }

    /** Java's part of this object, which is made when first asked for. It may be a {@link Peer}. */
    public final <P> P peer(Class<P> shape, Supplier<P> maker) {
        if (peer == null) {
            peer = maker.get();
        }
        return shape.cast(peer);
    }

    /** Java's part of this object, or null while it has none. */
    public final @Nullable Object peer() {
        return peer;
    }

    public final String address() {
        return "0x" + HexFormat.of().withUpperCase().toHexDigits((long) id << 4);
    }

    @Override
    public String toString() {
        return type.name() + "<" + address() + ">";
    }
}
