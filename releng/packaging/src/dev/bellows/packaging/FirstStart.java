package dev.bellows.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.stream.Stream;

/** Does ahead of time what would slow the workbench's first start. */
final class FirstStart {
    /** Java loads these itself. It would check their signatures at each start, and leave them out of its archive. */
    private static final List<String> FRAMEWORK =
            List.of("org.eclipse.equinox.launcher", "org.eclipse.osgi", "org.eclipse.osgi.compatibility.state");

    private static final int PATIENCE_SECONDS = 180;

    private FirstStart() {}

    static void unsignFramework(List<BundleJar> bundles) throws IOException {
        for (BundleJar bundle : bundles) {
            if (FRAMEWORK.contains(bundle.name())) {
                Path copy = Path.of(bundle.file() + ".unsigned");
                bundle.copyUnsigned(copy, new Attributes());
                Files.move(copy, bundle.file(), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    /**
     * Starts the workbench once on a screen that nobody sees. That leaves the platform's caches in the product, and an
     * archive of the classes that were loaded. Without Xvfb the user's first start does the same.
     */
    static void rehearse(Path product, Path exampleMod) throws IOException, InterruptedException {
        if (!HostJava.runs(product) || !HostJava.isLinux() || !isOnPath("xvfb-run")) {
            return;
        }
        Path home = Files.createTempDirectory(Path.of("target"), "rehearsal").toAbsolutePath();
        Path archive = product.resolve("cli/workbench.jsa");
        Files.deleteIfExists(archive);
        ProcessBuilder builder = new ProcessBuilder(
                        "xvfb-run",
                        "--auto-servernum",
                        "--server-args=-screen 0 1600x1000x24",
                        "sh",
                        product.resolve("bellows").toString(),
                        firstScript(exampleMod).toString())
                .inheritIO();
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("WAYLAND_DISPLAY", "BELLOWS_GAME", "BELLOWS_EXAMPLE"));
        environment.put("GDK_BACKEND", "x11");
        environment.put("BELLOWS_HOME", home.toString());
        environment.put("BELLOWS_JAVA_HOME", HostJava.homeFor(product).toString());
        environment.put("BELLOWS_JAVA_OPTIONS", "-Dbellows.rehearsal=true");
        Path recorded = home.resolve("cache/workbench.jsa");
        if (endsWell(builder.start()) && Files.exists(recorded)) {
            Files.copy(recorded, archive);
            Files.setPosixFilePermissions(archive, Files.getPosixFilePermissions(product.resolve("cli/bellows.jar")));
        } else {
            System.err.println("The workbench could not be rehearsed, so its first start will be slower. See " + home);
        }
    }

    private static boolean endsWell(Process process) throws InterruptedException {
        if (process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            return process.exitValue() == 0;
        }
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        return false;
    }

    private static Path firstScript(Path mod) throws IOException {
        try (Stream<Path> files = Files.walk(mod)) {
            return files.filter(file -> file.toString().endsWith(".c"))
                    .sorted()
                    .findFirst()
                    .orElse(mod);
        }
    }

    private static boolean isOnPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
