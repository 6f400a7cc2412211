package dev.bellows.script.runtime.machine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The order of a sorted array: objects go by the member that their class marks with {@code [SortAttribute()]}, and if
 * that is an object too, by its own. Null comes first.
 */
record SortKey(List<Field> path) implements Comparator<Object> {
    static SortKey of(RuntimeType element) {
        List<Field> path = new ArrayList<>();
        for (Optional<Field> next = marked(element);
                next.isPresent() && !path.contains(next.get());
                next = marked(next.get().type())) {
            path.add(next.get());
        }
        return new SortKey(path);
    }

    private static Optional<Field> marked(RuntimeType type) {
        return type.kind() != Kind.OBJECT || type.symbol() == null
                ? Optional.empty()
                : type.fields().stream()
                        .filter(field -> !field.isStatic() && field.hasAttribute("SortAttribute"))
                        .findFirst();
    }

    @Override
    public int compare(@Nullable Object one, @Nullable Object other) {
        Object left = keyOf(one);
        Object right = keyOf(other);
        return left == null || right == null
                ? Boolean.compare(left != null, right != null)
                : Values.compare(left, right);
    }

    private @Nullable Object keyOf(@Nullable Object element) {
        Object value = Values.live(element);
        for (Field field : path) {
            value = value instanceof Instance object ? object.get(field) : null;
        }
        return value;
    }
}
