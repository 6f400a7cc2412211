package dev.bellows.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finishes each product that p2 has assembled. */
public final class Packaging {
    /** Here p2 has listed the folders of the build as places to install from. */
    private static final String BUILD_REPOSITORIES =
            "p2/org.eclipse.equinox.p2.engine/.settings/org.eclipse.equinox.p2.artifact.repository.prefs";

    private Packaging() {}

    /** Takes the folder that holds the products of all systems, the example mod, and whether to bundle a Java runtime. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path exampleMod = Path.of(arguments[1]);
        for (Path product : productsIn(Path.of(arguments[0]))) {
            Files.deleteIfExists(product.resolve(BUILD_REPOSITORIES));
            List<BundleJar> bundles = bundlesOf(product);
            new CommandLineAssembly(product, bundles).assemble();
            FirstStart.unsignFramework(bundles);
            if (Boolean.parseBoolean(arguments[2])) {
                HostJava.bundleWith(product);
            }
            ClassArchive.train(product, exampleMod);
            FirstStart.rehearse(product, exampleMod);
        }
    }

    private static List<Path> productsIn(Path folder) throws IOException {
        try (Stream<Path> paths =
                Files.find(folder, 8, (path, attributes) -> attributes.isDirectory() && path.endsWith("plugins"))) {
            return paths.map(Path::getParent).toList();
        }
    }

    private static List<BundleJar> bundlesOf(Path product) throws IOException {
        List<BundleJar> bundles = new ArrayList<>();
        try (Stream<Path> files = Files.list(product.resolve("plugins"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                bundles.add(BundleJar.read(file));
            }
        }
        return bundles;
    }
}
