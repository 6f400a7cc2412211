package dev.bellows.script.runtime.machine;

/**
 * A parameter or local.
 *
 * @param index its place among a frame's numbers or references, as its type decides
 */
public record Slot(String name, RuntimeType type, int index) {
    public Kind kind() {
        return type.kind();
    }
}
