package dev.bellows.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bellows.product.Installation.Result;
import dev.bellows.testing.TestFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the Linux archive as someone who downloaded it would. */
@EnabledOnOs(OS.LINUX)
class ProductTest {
    @TempDir
    static Path scratch;

    private static Installation product;

    @BeforeAll
    static void unpack() throws Exception {
        product = Installation.unpack("bellows-linux-x86_64.tar.gz", scratch);
    }

    @Test
    void checksAModInAPathWithSpacesAndAccents() throws Exception {
        Path mod = TestFiles.copy(product.example(), scratch.resolve("my mods/přední stráž"));
        assertEquals(0, product.bellows("check", mod).status());
        Files.writeString(mod.resolve("Scripts/Game/Bad.c"), "class Bad\n{\n\tint a = ;\n}");
        Result result = product.bellows("check", "--syntax-only", mod);
        assertEquals(1, result.status());
        assertTrue(result.output().startsWith(mod + "/Scripts/Game/Bad.c:3:"), result.output());
    }

    @Test
    void playsAndDrawsWithoutAWordFromJava() throws Exception {
        Path graph = product.example().resolve("Sounds/Outpost.acp");
        Result played = product.bellows("audio", "play", graph, "SOUND_OUTPOST_RADIO_BEEP");
        assertEquals(0, played.status(), played.output());
        assertFalse(played.output().contains("WARNING"), played.output());
        assertEquals(new Result(0, ""), product.bellows("diagram", graph, "-o", scratch.resolve("graph.svg")));
        assertTrue(Files.readString(scratch.resolve("graph.svg")).contains(">Bell</text>"));
    }

    @Test
    void aReportThatDoesNotFitOnTheDiskIsAFailure() throws Exception {
        ProcessBuilder builder = product.command("check", "--format", "sarif", product.example());
        builder.command().addAll(0, List.of("sh", "-c", "exec \"$@\" >/dev/full", "sh"));
        Result result = product.run(builder);
        assertEquals(2, result.status());
        assertTrue(
                result.output().endsWith("the output could not be written; the disk may be full\n"), result.output());
    }

    @Test
    void withNoDisplayItNamesTheCommands() throws Exception {
        ProcessBuilder builder = product.command();
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        Result result = product.run(builder);
        assertEquals(2, result.status());
        assertTrue(result.output().contains("no display") && result.output().contains("check"), result.output());
    }

    @Test
    void theWorkbenchRunsOnItsOwnJavaAndTakesASecondPath() throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null, "there is no display");
        Path other = TestFiles.copy(TestFiles.outpost(), scratch.resolve("other mod"));
        ProcessBuilder start = product.command().inheritIO();
        start.environment().put("BELLOWS_JAVA_OPTIONS", "-Xlog:class+load:file=" + scratch.resolve("classes-%p.log"));
        Process workbench = start.start();
        try {
            product.awaitWindow("Welcome - Bellows");
            String java =
                    product.folder().toRealPath().resolve("runtime/bin/java").toString();
            ProcessHandle child = workbench.children().findFirst().orElseThrow();
            assertEquals(java, child.info().command().orElse(""));
            assertStartedFromItsOwnFiles(Files.readString(scratch.resolve("classes-" + child.pid() + ".log")));
            assertEquals(
                    0,
                    product.bellows(other.resolve("Scripts/Game/Outpost/OUT_ThreatMeter.c"))
                            .status());
            String window = product.awaitWindow("other mod/.*OUT_ThreatMeter.c - Bellows");
            product.run(new ProcessBuilder("xdotool", "windowactivate", "--sync", window, "key", "alt+F4"));
            assertTrue(
                    workbench.waitFor(Installation.PATIENCE_SECONDS, TimeUnit.SECONDS), "the workbench did not close");
            assertEquals(0, workbench.exitValue());
        } finally {
            workbench.destroy();
        }
        assertEquals("", product.log());
    }

    private static void assertStartedFromItsOwnFiles(String loadedClasses) {
        assertTrue(
                loadedClasses.contains("org.eclipse.ui.internal.Workbench source: shared objects file"),
                "the first start did not use the class archive");
        assertFalse(loadedClasses.contains("releng/product/target"), "classes came from the folder of the build");
    }
}
