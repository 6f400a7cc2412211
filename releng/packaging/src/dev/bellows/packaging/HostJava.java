package dev.bellows.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The Java that runs the build. It can make a runtime and a class archive for its own system only. */
final class HostJava {
    private static final String MODULES =
            "java.se,jdk.charsets,jdk.incubator.vector,jdk.management,jdk.net,jdk.unsupported,jdk.xml.dom,jdk.zipfs";

    private HostJava() {}

    static boolean isLinux() {
        return System.getProperty("os.name").startsWith("Linux");
    }

    static boolean runs(Path product) throws IOException {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String windowing = system.startsWith("win") ? "win32" : system.startsWith("mac") ? "cocoa" : "gtk";
        return Files.readString(product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
                .contains("org.eclipse.swt." + windowing + ".");
    }

    /** Gives the product a {@code runtime/} folder, which its launchers prefer to any installed Java. */
    static void bundleWith(Path product) throws IOException, InterruptedException {
        Path runtime = product.resolve("runtime");
        if (!runs(product) || Files.exists(runtime)) {
            return;
        }
        Process jlink = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jlink").toString(),
                        "--add-modules=" + MODULES,
                        "--no-header-files",
                        "--no-man-pages",
                        "--generate-cds-archive",
                        "--output=" + runtime)
                .inheritIO()
                .start();
        if (jlink.waitFor() != 0) {
            throw new IOException("jlink could not make a Java runtime; this JDK may lack its jmods package");
        }
    }

    /** The Java that the product's launchers will start. */
    static Path homeFor(Path product) {
        Path runtime = product.resolve("runtime");
        return Files.exists(runtime) ? runtime : Path.of(System.getProperty("java.home"));
    }
}
