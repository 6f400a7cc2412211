package dev.bellows.script.runtime.formulas;

import dev.bellows.api.natives.NativeCall;
import dev.bellows.api.natives.NativeException;
import dev.bellows.script.runtime.machine.Vector3;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Vectors and lists as the formulas use them. */
final class Arguments {
    private Arguments() {}

    static Vector3 vector(NativeCall call, int index) throws NativeException {
        return vector(call.argument(index), index);
    }

    static List<Vector3> vectors(NativeCall call, int index) throws NativeException {
        List<Vector3> vectors = new ArrayList<>();
        for (Object element : list(call, index)) {
            vectors.add(vector(element, index));
        }
        return vectors;
    }

    static List<?> list(NativeCall call, int index) throws NativeException {
        if (call.argument(index) instanceof List<?> list) {
            return list;
        }
        throw new NativeException("argument " + (index + 1) + " is null");
    }

    /** As a script is handed it. */
    static float[] of(Vector3 vector) {
        return new float[] {vector.x(), vector.y(), vector.z()};
    }

    private static Vector3 vector(@Nullable Object value, int index) throws NativeException {
        if (value instanceof float[] parts) {
            return new Vector3(parts[0], parts[1], parts[2]);
        }
        throw new NativeException("argument " + (index + 1) + " must be made of vectors");
    }
}
