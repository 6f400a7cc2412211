package dev.bellows.script.runtime.machine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;

/**
 * Has the Java machine compile a hot tree to machine code. The nodes are records, whose fields HotSpot takes for
 * constants once the root is one. So it inlines the whole tree into a class that holds the root in a static field.
 */
public final class Specialiser {
    private static final byte[] TEMPLATE = template();

    private Specialiser() {}

    /** An action that does the same as the tree. */
    public static Action of(Action tree) {
        try {
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(TEMPLATE, tree, true)
                    .lookupClass();
            return (Action) copy.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] template() {
        try (InputStream in = Specialiser.class.getResourceAsStream("Specialised.class")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
