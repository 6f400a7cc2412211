package dev.bellows.script.runtime.natives;

import dev.bellows.resource.project.Project;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * A script that a library brings. It is read with the flag {@code REFORGER} or {@code DAYZ}.
 *
 * @param shadows whether it takes the place of every file of the game that declares one of its classes; otherwise its
 *     classes and functions count only where the game and the mods lack them
 */
public record LibraryScript(String name, String text, boolean shadows) {
    public static LibraryScript standIn(String name, String text) {
        return new LibraryScript(name, text, false);
    }

    /** The resource beside a class as a stand-in, for a project without the game's scripts; otherwise none. */
    public static List<LibraryScript> withoutGame(Project project, Class<?> neighbour, String name) {
        return project.hasGameScripts() ? List.of() : List.of(standIn(name, textOf(neighbour, name)));
    }

    public static LibraryScript shadow(String name, String text) {
        return new LibraryScript(name, text, true);
    }

    /** The text of a resource that lies beside a class. */
    public static String textOf(Class<?> neighbour, String name) {
        try (InputStream in = neighbour.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
