package dev.bellows.script.runtime.machine;

import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A global, a static field or a static local. Its first value is worked out when it is first needed. */
public final class Global {
    private final String name;
    private final RuntimeType type;
    private final boolean strong;
    private @Nullable Supplier<Object> first;
    private boolean settled;
    private int bits;
    private @Nullable Object value;

    /** @param first gives its boxed first value */
    public Global(String name, RuntimeType type, boolean strong, Supplier<Object> first) {
        this.name = name;
        this.type = type;
        this.strong = strong && type.kind().isCounted();
        this.first = first;
        this.value = type.kind().zero();
    }

    public String name() {
        return name;
    }

    public RuntimeType type() {
        return type;
    }

    public boolean isStrong() {
        return strong;
    }

    /** Whether it has got its first value. */
    public boolean isSettled() {
        return settled;
    }

    private void ready() {
        if (first != null) {
            initialise();
        }
    }

    /** While its first value is being worked out it reads as zero. If that fails, the next use tries again. */
    private void initialise() {
        Supplier<Object> pending = Objects.requireNonNull(first);
        first = null;
        try {
            type.machine().holding(() -> set(type.coerce(pending.get())));
            type.machine().initialised(this);
            settled = true;
        } finally {
            first = settled ? null : pending;
        }
    }

    public int bits() {
        ready();
        return bits;
    }

    public void setBits(int number) {
        ready();
        bits = number;
    }

    /** The boxed value. */
    public @Nullable Object get() {
        ready();
        return type.kind().isNumber() ? type.kind().box(bits) : Values.live(value);
    }

    /** The value must be of its kind. It is retained if the variable is strong. */
    public void set(@Nullable Object given) {
        ready();
        if (type.kind().isNumber()) {
            bits = type.kind().unbox(given);
            return;
        }
        Object old = value;
        value = given;
        if (strong) {
            Values.retain(given);
            Values.release(old);
        }
    }
}
