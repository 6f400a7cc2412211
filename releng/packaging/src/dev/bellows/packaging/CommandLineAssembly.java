package dev.bellows.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;

/**
 * Gives an assembled product its {@code cli/} folder: the command line's bundle and all that it requires, as a flat
 * class path that starts without OSGi.
 */
final class CommandLineAssembly {
    private static final String ROOT = "dev.bellows.cli";

    private final Path product;
    private final List<BundleJar> bundles;
    private final Map<String, BundleJar> needed = new LinkedHashMap<>();

    CommandLineAssembly(Path product, List<BundleJar> bundles) {
        this.product = product;
        this.bundles = bundles;
    }

    void assemble() throws IOException {
        requireBundle(ROOT);
        BundleJar root = needed.remove(ROOT);
        Path libraries = Files.createDirectories(product.resolve("cli/lib"));
        List<String> classPath = new ArrayList<>();
        for (BundleJar bundle : needed.values()) {
            bundle.copyUnsigned(libraries.resolve(bundle.name() + ".jar"), new Attributes());
            classPath.add("lib/" + bundle.name() + ".jar");
        }
        Attributes launch = new Attributes();
        launch.putValue("Main-Class", ROOT + ".Main");
        launch.putValue("Class-Path", String.join(" ", classPath));
        launch.putValue("Implementation-Version", root.headers().getValue("Bundle-Version"));
        launch.putValue("Enable-Native-Access", "ALL-UNNAMED");
        // Lets the sound engine load the Vector API when it needs it, without Java's warning at every start.
        launch.putValue("Add-Exports", "java.base/jdk.internal.module");
        root.copyUnsigned(product.resolve("cli/bellows.jar"), launch);
        listStock();
    }

    /** Tells the command line which bundles it need not open at each start to look for plug-ins. */
    private void listStock() throws IOException {
        List<String> stock = new ArrayList<>();
        for (BundleJar bundle : bundles) {
            if (bundle.name().equals(ROOT) || needed.containsKey(bundle.name()) || !bundle.isPlugin()) {
                stock.add(bundle.name());
            }
        }
        Files.write(product.resolve("cli/stock-bundles.txt"), stock);
    }

    private void requireBundle(String name) {
        bundles.stream().filter(bundle -> bundle.name().equals(name)).forEach(this::require);
    }

    private void require(BundleJar bundle) {
        if (needed.putIfAbsent(bundle.name(), bundle) != null) {
            return;
        }
        bundle.names("Require-Bundle").forEach(this::requireBundle);
        List<String> imports = bundle.names("Import-Package");
        for (BundleJar other : bundles) {
            if (other.names("Export-Package").stream().anyMatch(imports::contains)) {
                require(other);
            }
        }
    }
}
