package dev.bellows.core.plugins;

import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.ProductFolder;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Finds, without OSGi, the plug-ins that are not on the command line's class path. In a product, those are among the
 * bundles that p2 has configured. Where there is only the command line, they are the jars in {@code cli/plugins}.
 */
final class InstalledBundles {
    /** Names the bundles that came with the product and need not be opened, one a line. The build writes it. */
    private static final String STOCK = "cli/stock-bundles.txt";

    private static final String CONFIGURED = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    private final List<Path> added = new ArrayList<>();
    private final List<String> stock = new ArrayList<>();

    private InstalledBundles() {}

    static boolean isProduct(Path folder) {
        return Files.exists(folder.resolve(STOCK));
    }

    static List<Declaration> declarations(Path product, ClassLoader parent, Consumer<String> faults) {
        InstalledBundles bundles = new InstalledBundles();
        List<Declaration> found = new ArrayList<>();
        try {
            bundles.list(product);
            @SuppressWarnings("resource") // It lives as long as the program.
            ClassLoader loader = bundles.new Loader(product, parent);
            for (Path bundle : bundles.added) {
                found.addAll(declaredIn(bundle, loader, faults));
            }
        } catch (IOException | IllegalArgumentException failure) {
            faults.accept("the installed plug-ins cannot be listed: " + failure);
        }
        return found;
    }

    private void list(Path product) throws IOException {
        Path configured = ProductFolder.configurationOf(product).resolve(CONFIGURED);
        if (!Files.exists(configured)) {
            configured = product.resolve("configuration", CONFIGURED);
        }
        if (Files.exists(configured)) {
            Set<String> known = new HashSet<>(Files.readAllLines(product.resolve(STOCK)));
            for (String line : Files.readAllLines(configured)) {
                // The name, the version, the location, and two fields on starting it.
                String[] fields = line.split(",", 4);
                if (!line.startsWith("#") && fields.length >= 3) {
                    if (known.contains(fields[0])) {
                        stock.add(fields[2]);
                    } else {
                        added.add(locate(product, fields[2]));
                    }
                }
            }
        } else if (Files.isDirectory(product.resolve("cli/plugins"))) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(product.resolve("cli/plugins"), "*.jar")) {
                jars.forEach(added::add);
            }
        }
    }

    /** A location is a URI, mostly relative to the product. */
    private static Path locate(Path product, String location) {
        URI uri = URI.create(location.replace(" ", "%20"));
        return uri.isAbsolute() && !uri.isOpaque() ? Path.of(uri) : product.resolve(uri.getSchemeSpecificPart());
    }

    private static List<Declaration> declaredIn(Path bundle, ClassLoader loader, Consumer<String> faults) {
        List<Declaration> found = new ArrayList<>();
        try {
            if (Files.isDirectory(bundle)) {
                if (Files.exists(bundle.resolve(Declaration.FILE))) {
                    return ClassPath.declaredIn(
                            bundle.resolve(Declaration.FILE).toUri().toURL(), loader);
                }
                return found;
            }
            try (JarFile jar = new JarFile(bundle.toFile(), false)) {
                ZipEntry file = jar.getEntry(Declaration.FILE);
                for (String name :
                        file == null ? List.<String>of() : Declaration.classNames(jar.getInputStream(file))) {
                    Manifest manifest = Objects.requireNonNullElse(jar.getManifest(), new Manifest());
                    found.add(new Declaration(Origin.of(manifest, name), name, loader::loadClass));
                }
            }
        } catch (IOException failure) {
            faults.accept("the plug-in " + bundle + " cannot be read: " + FileFailure.describe(failure));
        }
        return found;
    }

    /** Turns to the product's own bundles only for a class that the added ones lack, such as one of a library. */
    @NonNullByDefault({})
    private final class Loader extends URLClassLoader {
        private final Path product;

        Loader(Path product, ClassLoader parent) throws MalformedURLException {
            super(new URL[0], parent);
            this.product = product;
            for (Path bundle : added) {
                addURL(bundle.toUri().toURL());
            }
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            try {
                return super.findClass(name);
            } catch (ClassNotFoundException notAmongTheAdded) {
                try {
                    while (!stock.isEmpty()) {
                        addURL(locate(product, stock.removeLast()).toUri().toURL());
                    }
                } catch (MalformedURLException failure) {
                    throw new ClassNotFoundException(name, failure);
                }
                return super.findClass(name);
            }
        }
    }
}
