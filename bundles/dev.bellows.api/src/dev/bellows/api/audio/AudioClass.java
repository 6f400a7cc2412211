package dev.bellows.api.audio;

import java.util.List;

/** What the reader, the rules, the palette and the property sheet know of an effect or a node. */
public interface AudioClass {
    /** Its class in files, such as {@code EchoDSPTypeClass}. It cannot be one that Bellows has. */
    String className();

    /** Its name in the palette. */
    String title();

    /** A sentence on what it does. */
    String help();

    /** At most 30. Each gets a port for a signal, numbered by its position, so add new ones at the end. */
    default List<Setting> settings() {
        return List.of();
    }
}
