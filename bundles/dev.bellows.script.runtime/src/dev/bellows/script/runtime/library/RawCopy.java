package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.code.Stores;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.NativeCall;
import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jdt.annotation.Nullable;

/** DayZ's {@code copyarray}, which copies memory: scripts use it to read the bits of a float or a vector. */
final class RawCopy {
    private final Deque<Integer> words = new ArrayDeque<>();

    private RawCopy() {}

    static void run(NativeCall call) {
        RawCopy copy = new RawCopy();
        copy.read(call.value(1));
        if (copy.words.isEmpty()) {
            Stores.Elements.copy(call.array(0), call.array(1));
        } else {
            call.set(0, copy.overwrite(call.value(0)));
        }
    }

    private void read(@Nullable Object value) {
        switch (value) {
            case Integer whole -> words.add(whole);
            case Float real -> words.add(Float.floatToRawIntBits(real));
            case Vector3 vector -> {
                read(vector.x());
                read(vector.y());
                read(vector.z());
            }
            case ArrayInstance array -> array.toList().forEach(this::read);
            case null, default -> {}
        }
    }

    /** What lies beyond the last word stays as it is. */
    private @Nullable Object overwrite(@Nullable Object old) {
        if (words.isEmpty()) {
            return old;
        }
        return switch (old) {
            case Integer _ -> words.remove();
            case Boolean _ -> words.remove() != 0;
            case Float real -> next(real);
            case Vector3 vector -> new Vector3(next(vector.x()), next(vector.y()), next(vector.z()));
            case ArrayInstance array -> {
                for (int i = 0; i < array.size(); i++) {
                    array.set(i, overwrite(array.get(i)));
                }
                yield array;
            }
            case null, default -> old;
        };
    }

    private float next(float old) {
        return words.isEmpty() ? old : Float.intBitsToFloat(words.remove());
    }
}
