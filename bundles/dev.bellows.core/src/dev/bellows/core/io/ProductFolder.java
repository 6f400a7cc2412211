package dev.bellows.core.io;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the installation that the command line runs from. */
public final class ProductFolder {
    private ProductFolder() {}

    /**
     * The folder that holds {@code cli/lib} with this bundle; empty when it runs from anywhere else. The code source
     * will not do: for a class from Java's class archive, it names the place where the product was built.
     */
    public static Optional<Path> find() {
        URL self = ProductFolder.class.getResource("ProductFolder.class");
        try {
            if (self != null && self.openConnection() instanceof JarURLConnection entry) {
                Path libraries = Path.of(entry.getJarFileURL().toURI()).getParent();
                return Optional.of(libraries.resolve("../..").normalize()).filter(_ -> libraries.endsWith("cli/lib"));
            }
            return Optional.empty();
        } catch (IOException | URISyntaxException | IllegalArgumentException notOnADisk) {
            return Optional.empty();
        }
    }

    /**
     * Where the platform keeps a product's list of bundles and its caches: in the product, or else among the user's own
     * files, in a folder for just this build at this place.
     */
    public static Path configurationOf(Path product) {
        Path own = product.resolve("configuration");
        if (Files.isWritable(own)) {
            return own;
        }
        String build = product + "@" + own.resolve("config.ini").toFile().lastModified();
        return UserFolders.workspace()
                .resolveSibling("installations")
                .resolve(Integer.toHexString(build.hashCode()), "configuration");
    }
}
