package dev.bellows.core.plugins;

import dev.bellows.api.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A class that a bundle names as its plug-in. */
record Declaration(Origin origin, String className, Loader loader) {
    /** The file of a bundle that names such classes, one a line. */
    static final String FILE = "META-INF/services/dev.bellows.api.Plugin";

    /** Loads a class as the declaring bundle sees it. */
    @FunctionalInterface
    interface Loader {
        Class<?> load(String name) throws ClassNotFoundException;
    }

    /** The classes that a services file names. Reads and closes the stream. */
    static List<String> classNames(InputStream file) throws IOException {
        List<String> names = new ArrayList<>();
        try (file) {
            for (String line : new String(file.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                int comment = line.indexOf('#');
                String name = (comment < 0 ? line : line.substring(0, comment)).strip();
                if (!name.isEmpty()) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    Plugin instantiate() throws ReflectiveOperationException {
        return loader.load(className).asSubclass(Plugin.class).getConstructor().newInstance();
    }
}
