package dev.bellows.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ProductTest {
    private static final Path PRODUCTS = TestFiles.checkout().resolve("releng/product/target/products/bellows");
    private static final Path PRODUCT = PRODUCTS.resolve("linux/gtk/x86_64");
    private static final int PATIENCE_SECONDS = 120;

    private record Result(int status, String output) {}

    @TempDir
    Path home;

    /** In the plain C locale, as in a container. */
    private ProcessBuilder bellows(Object... arguments) {
        List<String> command =
                new ArrayList<>(List.of(PRODUCT.resolve("bellows").toString()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("BELLOWS_HOME", home.toString());
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("ALSOFT_DRIVERS", "null");
        builder.environment().remove("BELLOWS_EXAMPLE");
        return builder;
    }

    private Result run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path output = Files.createTempFile(home, "output", ".txt");
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), builder.command() + " did not end");
            return new Result(process.exitValue(), Files.readString(output));
        } finally {
            process.destroy();
        }
    }

    @Test
    void checksAModInAPathWithSpacesAndAccents() throws Exception {
        Path mod = TestFiles.copy(PRODUCT.resolve("examples/outpost"), home.resolve("my mods/přední stráž"));
        assertEquals(0, run(bellows("check", mod)).status());
        Files.writeString(mod.resolve("Scripts/Game/Bad.c"), "class Bad\n{\n\tint a = ;\n}");
        Result result = run(bellows("check", "--syntax-only", mod));
        assertEquals(1, result.status());
        assertTrue(result.output().startsWith(mod + "/Scripts/Game/Bad.c:3:"), result.output());
    }

    @Test
    void playsAndDrawsWithoutAWordFromJava() throws Exception {
        Path graph = PRODUCT.resolve("examples/outpost/Sounds/Outpost.acp");
        Result played = run(bellows("audio", "play", graph, "SOUND_OUTPOST_RADIO_BEEP"));
        assertEquals(0, played.status(), played.output());
        assertFalse(played.output().contains("WARNING"), played.output());
        assertEquals(new Result(0, ""), run(bellows("diagram", graph, "-o", home.resolve("graph.svg"))));
        assertTrue(Files.readString(home.resolve("graph.svg")).contains(">Bell</text>"));
    }

    @Test
    void withNoDisplayItNamesTheCommands() throws Exception {
        ProcessBuilder builder = bellows();
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        Result result = run(builder);
        assertEquals(2, result.status());
        assertTrue(result.output().contains("no display") && result.output().contains("check"), result.output());
    }

    @Test
    void theWorkbenchOpensTheExampleAndTakesASecondPath() throws Exception {
        assumeTrue(System.getenv("DISPLAY") != null, "there is no display");
        Path other = TestFiles.copy(TestFiles.outpost(), home.resolve("other mod"));
        Process workbench = bellows().inheritIO().start();
        try {
            awaitWindow("outpost/Sounds/Outpost.acp - Bellows");
            assertEquals(
                    0,
                    run(bellows(other.resolve("Scripts/Game/Outpost/OUT_ThreatMeter.c")))
                            .status());
            String window = awaitWindow("other mod/.*OUT_ThreatMeter.c - Bellows");
            run(new ProcessBuilder("xdotool", "windowactivate", "--sync", window, "key", "alt+F4"));
            assertTrue(workbench.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "the workbench did not close");
            assertEquals(0, workbench.exitValue());
        } finally {
            workbench.destroy();
        }
        assertEquals("", log());
    }

    @Test
    void everySystemHasItsProductAndThereIsAnUpdateSite() {
        for (String product : List.of("win32/win32/x86_64", "macosx/cocoa/aarch64/Bellows.app/Contents/Eclipse")) {
            assertTrue(Files.exists(PRODUCTS.resolve(product).resolve("cli/bellows.jar")), product);
            assertTrue(Files.exists(PRODUCTS.resolve(product).resolve("bellows.cmd")), product);
        }
        assertTrue(Files.exists(PRODUCTS.resolve("../../repository/content.jar")));
    }

    private String awaitWindow(String title) throws Exception {
        String patience = Integer.toString(PATIENCE_SECONDS - 10);
        Result found = run(new ProcessBuilder(
                "timeout", patience, "xdotool", "search", "--sync", "--onlyvisible", "--name", title));
        assertEquals(0, found.status(), "no window is called " + title + "\n" + log());
        return found.output().lines().findFirst().orElseThrow();
    }

    private String log() throws IOException {
        Path log = home.resolve("data/workspace/.metadata/.log");
        return Files.exists(log) ? Files.readString(log) : "";
    }
}
