package dev.bellows.script.runtime.machine;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** One call of a routine. The interpreter's nodes read and write its fields directly. */
public final class Frame {

    public final Routine routine;
    public final int[] numbers;
    public final Object[] references;

    /** The object of a method, or the boxed value of a method of a value type. */
    public @Nullable Object self;

    public @Nullable Frame caller;
    public int depth;
    public int line;

    /** The bits of a result that is a number. */
    public int number;

    /** Any other result. An object has been retained for the caller. */
    public @Nullable Object result;

    private @Nullable List<Given> given;

    /** What few calls need. */
    private @Nullable Extras extras;

    private static final class Extras {
        final List<Instance> held = new ArrayList<>(0);

        @Nullable
        Object mark;
    }

    public Frame(Routine routine, Body body, @Nullable Object self) {
        this.routine = routine;
        this.self = self;
        this.numbers = body.blank().newNumbers();
        this.references = body.blank().newReferences();
    }

    /** The boxed value of a variable. */
    public @Nullable Object get(Slot slot) {
        Kind kind = slot.kind();
        return kind.isNumber() ? kind.box(numbers[slot.index()]) : Values.live(references[slot.index()]);
    }

    /** Converts the value to the variable's type, and retains it. */
    public void set(Slot slot, @Nullable Object given) {
        Object value = slot.type().coerce(given);
        if (slot.kind().isNumber()) {
            numbers[slot.index()] = slot.kind().unbox(value);
        } else {
            Object old = references[slot.index()];
            references[slot.index()] = value;
            Values.retain(value);
            Values.release(old);
        }
    }

    /** Releases a strong reference and clears it. */
    public void release(int index) {
        if (references[index] instanceof Instance object) {
            references[index] = null;
            object.release();
        }
    }

    /** The arguments as the caller wrote them. They are known where a parameter is {@code void} or an output. */
    public List<Given> given() {
        List<Given> known = given;
        return known == null ? List.of() : known;
    }

    public void setGiven(List<Given> arguments) {
        given = arguments;
    }

    /** What an observer of the run has noted on this frame. */
    public @Nullable Object mark() {
        Extras known = extras;
        return known == null ? null : known.mark;
    }

    public void setMark(Object mark) {
        extras().mark = mark;
    }

    /** Takes over a reference until {@link #releaseHeld}. */
    void hold(Instance object) {
        extras().held.add(object);
    }

    /** Releases the objects that Java code has made or been given within this call. */
    public void releaseHeld() {
        Extras known = extras;
        while (known != null && !known.held.isEmpty()) {
            known.held.removeLast().release();
        }
    }

    private Extras extras() {
        Extras known = extras;
        if (known == null) {
            known = new Extras();
            extras = known;
        }
        return known;
    }

    public Location location() {
        return routine.location(line);
    }
}
