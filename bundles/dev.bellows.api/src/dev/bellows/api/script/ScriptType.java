package dev.bellows.api.script;

/** The type of a value. Bellows implements this. */
public interface ScriptType {
    /** As a script writes it, such as {@code array<int>}. */
    String name();

    /** Whether it is the class, enum or primitive of this name, or descends from it. Leave out template arguments. */
    boolean isA(String className);
}
