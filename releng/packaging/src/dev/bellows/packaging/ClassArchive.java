package dev.bellows.packaging;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;

/** Records the classes that checking and testing load, so that later runs map them instead of reading the jars. */
final class ClassArchive {
    private ClassArchive() {}

    /** An archive fits only the Java that made it, so products for other systems get none. */
    static void train(Path product, Path exampleMod) throws IOException, InterruptedException {
        if (!HostJava.runs(product)) {
            return;
        }
        Path cli = product.resolve("cli");
        Files.deleteIfExists(cli.resolve("classes.jsa"));
        ProcessBuilder training = new ProcessBuilder(
                        HostJava.homeFor(product).resolve("bin/java").toString(),
                        "@" + cli.resolve("check.options"),
                        "-XX:ArchiveClassesAtExit=" + cli.resolve("classes.jsa"),
                        "-cp",
                        cli.resolve("bellows.jar").toString(),
                        "dev.bellows.cli.Rehearsal",
                        exampleMod.toString())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        training.environment().put("BELLOWS_HOME", Path.of("target/training").toString());
        // Its findings do not matter: the user may have been trying out mistakes in the example.
        training.start().waitFor();
    }
}
