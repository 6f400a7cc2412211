package dev.bellows.script.runtime.code;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Java code on up to three boxed values, which needs no frame. The object of a method comes first. Those that are not
 * given are null.
 */
@NonNullByDefault({})
@FunctionalInterface
public interface Operation {
    Object apply(Object first, Object second, Object third);
}
