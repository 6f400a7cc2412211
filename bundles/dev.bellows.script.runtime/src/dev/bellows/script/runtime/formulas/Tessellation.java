package dev.bellows.script.runtime.formulas;

import static dev.bellows.script.runtime.formulas.Arguments.vectors;

import dev.bellows.api.natives.NativeCall;
import dev.bellows.api.natives.NativeException;
import dev.bellows.api.natives.NativeFunction;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.script.runtime.machine.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Turns cubic splines into points. Each segment is cut into equal steps of its parameter, as few as will do. */
public final class Tessellation implements NativeLibrary {
    private static final int MOST_STEPS = 10_000;

    @Override
    public Map<String, NativeFunction> functions() {
        return Map.of(
                "Math3D.TessellateBezierSpline", call -> tessellate(call, vectors(call, 1)),
                "Math3D.TessellateHermiteSpline",
                        call -> tessellate(call, controlsOf(vectors(call, 0), vectors(call, 1))));
    }

    private static List<Vector3> controlsOf(List<Vector3> points, List<Vector3> tangents) throws NativeException {
        if (tangents.size() != points.size()) {
            throw new NativeException(points.size() + " points need as many tangents, not " + tangents.size());
        }
        List<Vector3> controls = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            controls.add(points.get(i - 1).plus(tangents.get(i - 1).times(1f / 3)));
            controls.add(points.get(i).minus(tangents.get(i).times(1f / 3)));
        }
        return controls;
    }

    private static @Nullable Object tessellate(NativeCall call, List<Vector3> controls) throws NativeException {
        List<Vector3> points = vectors(call, 0);
        if (controls.size() != 2 * Math.max(0, points.size() - 1)) {
            throw new NativeException("each segment needs two points between its ends");
        }
        int most = Math.clamp(call.integer(3), 1, MOST_STEPS);
        List<Vector3> line = new ArrayList<>(points.stream().limit(1).toList());
        for (int i = 1; i < points.size(); i++) {
            List<Vector3> segment =
                    List.of(points.get(i - 1), controls.get(2 * i - 2), controls.get(2 * i - 1), points.get(i));
            int steps = 1;
            while (steps < most && !isFine(segment, steps, call.number(2))) {
                steps++;
            }
            for (int step = 1; step <= steps; step++) {
                line.add(at(segment, (float) step / steps));
            }
        }
        call.set(4, line.stream().map(Arguments::of).toList());
        return null;
    }

    private static boolean isFine(List<Vector3> segment, int steps, float longest) {
        return IntStream.range(0, steps)
                .allMatch(step -> at(segment, (step + 1f) / steps)
                                .minus(at(segment, (float) step / steps))
                                .length()
                        <= longest);
    }

    private static Vector3 at(List<Vector3> bezier, float t) {
        float rest = 1 - t;
        return bezier.get(0)
                .times(rest * rest * rest)
                .plus(bezier.get(1).times(3 * rest * rest * t))
                .plus(bezier.get(2).times(3 * rest * t * t))
                .plus(bezier.get(3).times(t * t * t));
    }
}
