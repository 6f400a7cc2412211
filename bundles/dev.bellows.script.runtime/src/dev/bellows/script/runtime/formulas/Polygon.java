package dev.bellows.script.runtime.formulas;

import dev.bellows.script.runtime.machine.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A closed outline, seen from above: x runs to the right and z upwards. */
public record Polygon(List<Vector3> corners) {
    /** Of boxed floats, every two of which are a corner. */
    public static Polygon ofPairs(List<?> numbers) {
        return new Polygon(IntStream.range(0, numbers.size() / 2)
                .mapToObj(i -> new Vector3((Float) numbers.get(2 * i), 0, (Float) numbers.get(2 * i + 1)))
                .toList());
    }

    /** Positive if the way through three points turns anticlockwise, and zero if it is straight. */
    public static double turn(Vector3 a, Vector3 b, Vector3 c) {
        return ((double) b.x() - a.x()) * ((double) c.z() - a.z())
                - ((double) b.z() - a.z()) * ((double) c.x() - a.x());
    }

    /** By the even-odd rule. */
    public boolean contains(Vector3 point) {
        boolean inside = false;
        for (int i = 0; i < corners.size(); i++) {
            Vector3 from = corners.get(i);
            Vector3 to = corners.get((i + 1) % corners.size());
            if (from.z() > point.z() != to.z() > point.z()) {
                inside ^= turn(from, to, point) * (to.z() - from.z()) > 0;
            }
        }
        return inside;
    }

    /** Whether a point lies within a triangle or on its edge. */
    static boolean covers(Vector3 a, Vector3 b, Vector3 c, Vector3 point) {
        double sense = turn(a, b, c);
        return sense != 0
                && turn(a, b, point) * sense >= 0
                && turn(b, c, point) * sense >= 0
                && turn(c, a, point) * sense >= 0;
    }

    /** The corners of triangles that fill it, found by cutting off ears. An outline that crosses itself gets fewer. */
    List<Integer> triangles() {
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, corners.size()).boxed().toList());
        double sense = left.stream()
                .mapToDouble(i -> turn(corners.getFirst(), corners.get(i), corners.get((i + 1) % corners.size())))
                .sum();
        List<Integer> found = new ArrayList<>();
        int tried = 0;
        while (left.size() >= 3 && tried++ < left.size()) {
            Vector3 a = corners.get(left.get(0));
            Vector3 b = corners.get(left.get(1));
            Vector3 c = corners.get(left.get(2));
            if (turn(a, b, c) * sense > 0 && left.stream().skip(3).noneMatch(i -> covers(a, b, c, corners.get(i)))) {
                found.addAll(left.subList(0, 3));
                left.remove(1);
                tried = 0;
            } else {
                Collections.rotate(left, -1);
            }
        }
        return found;
    }
}
