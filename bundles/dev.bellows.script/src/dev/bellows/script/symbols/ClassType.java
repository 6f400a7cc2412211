package dev.bellows.script.symbols;

import dev.bellows.core.io.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A class, enum or primitive, or an instance of a template.
 *
 * @param strong a bit for each argument that is marked {@code ref} or {@code autoptr}
 */
public record ClassType(ClassSymbol symbol, List<Type> arguments, int strong) implements Type {
    @Override
    public Category category() {
        return symbol.category();
    }

    @Override
    public ClassType in(ClassType instance) {
        if (arguments.isEmpty()) {
            return this;
        }
        List<Type> replaced = new ArrayList<>(arguments.size());
        int marks = strong;
        for (int i = 0; i < arguments.size(); i++) {
            Type argument = arguments.get(i);
            if (argument instanceof TypeVariable variable
                    && variable.template() == instance.symbol
                    && instance.isStrong(variable.index())) {
                marks |= 1 << i;
            }
            replaced.add(argument.in(instance));
        }
        return bounded(symbol, replaced, marks);
    }

    /** Types that are built from each other can double at each step. The arguments of one that is too large are unknown. */
    static ClassType bounded(ClassSymbol template, List<Type> arguments, int strong) {
        ClassType type = new ClassType(template, arguments, strong);
        return sizeOf(type) > Limits.NESTING
                ? new ClassType(template, Collections.nCopies(arguments.size(), Special.UNKNOWN), 0)
                : type;
    }

    private static int sizeOf(Type type) {
        int size = 1;
        if (type instanceof ClassType known) {
            for (int i = 0; i < known.arguments.size(); i++) {
                size += sizeOf(known.arguments.get(i));
            }
        }
        return type instanceof StaticArray array ? size + sizeOf(array.element()) : size;
    }

    public boolean isStrong(int argument) {
        return (strong & 1 << argument) != 0;
    }

    public @Nullable ClassType base() {
        ClassType base = symbol.base();
        return base == null ? null : base.in(this);
    }

    /** This type as an instance of one of its ancestors, or null when that is none. */
    public @Nullable ClassType as(ClassSymbol ancestor) {
        if (!symbol.descendsFrom(ancestor)) {
            return null;
        }
        ClassType type = this;
        while (type != null && type.symbol != ancestor) {
            type = type.base();
        }
        return type;
    }

    /** This type as an instance of {@code array}, {@code set} or {@code map}, or null when it is none. */
    public @Nullable ClassType asContainer() {
        ClassType type = this;
        while (type != null && !type.symbol.isContainer()) {
            type = type.base();
        }
        return type;
    }

    /** The argument at an index; unknown when the template was named without it. */
    public Type argument(int index) {
        return index < arguments.size() ? arguments.get(index) : Special.UNKNOWN;
    }

    @Override
    public String toString() {
        if (arguments.isEmpty()) {
            return symbol.name();
        }
        return IntStream.range(0, arguments.size())
                .mapToObj(i -> (isStrong(i) ? "ref " : "") + arguments.get(i))
                .collect(Collectors.joining(", ", symbol.name() + "<", ">"));
    }
}
