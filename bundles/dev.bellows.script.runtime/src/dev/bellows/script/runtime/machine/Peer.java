package dev.bellows.script.runtime.machine;

import java.util.function.Consumer;

/** Java's part of an object whose class is the engine's. It is told when the object is destroyed. */
public interface Peer {
    /** Hands over each object that it has retained. They are released with the object, and searched for cycles. */
    default void forEachRetained(Consumer<Instance> visitor) {}

    default void close() {}
}
