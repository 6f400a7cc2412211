package dev.bellows.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.product.Installation.Result;
import dev.bellows.testing.TestFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the other archives hold. */
@EnabledOnOs(OS.LINUX)
class ArchivesTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({
        "bellows-windows-x86_64.zip, bellows/, bellows.cmd cli/bellows.jar plugins/org.eclipse.swt.win32. NOTICE.md",
        "bellows-macos-aarch64.tar.gz, Bellows.app/Contents/, Info.plist MacOS/Bellows Eclipse/cli/bellows.jar",
        "bellows-update-site.zip, '', content.jar artifacts.jar plugins/org.eclipse.osgi_ LICENSE licenses/"
    })
    void holdsItsParts(String archive, String folder, String parts) throws Exception {
        String file = Installation.ARCHIVES.resolve(archive).toString();
        List<String> command = archive.endsWith(".zip") ? List.of("unzip", "-Z1", file) : List.of("tar", "-tzf", file);
        String listing = new Installation(scratch, scratch)
                .run(new ProcessBuilder(command))
                .output();
        for (String part : parts.split(" ")) {
            assertTrue(listing.lines().anyMatch(name -> name.startsWith(folder + part)), part);
        }
    }

    @Test
    void theCommandLineAloneFindsAJavaAndChecksAMod() throws Exception {
        Installation commandLine = Installation.unpack("bellows-cli.zip", scratch);
        Result checked = commandLine.bellows("check", TestFiles.outpost());
        assertEquals(0, checked.status(), checked.output());
        assertTrue(checked.output().contains("0 errors, 0 warnings"), checked.output());
        assertEquals(2, commandLine.bellows().status());
        Path game = TestFiles.checkout().resolve("examples/lighthouse/lighthouse.wdl");
        assertEquals(new Result(0, "Jetty\n"), commandLine.bellows("wdl", "get", game, "GAME.start"));
    }

    @Test
    void theNoticesNameEveryBundledLibrary() throws Exception {
        List<String> starts = Pattern.compile("`([a-z][^`/]+)`")
                .matcher(Files.readString(TestFiles.checkout().resolve("NOTICE.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        try (Stream<Path> jars = Files.list(TestFiles.checkout().resolve("releng/product/target/repository/plugins"))) {
            List<String> unnamed = jars.map(jar -> jar.getFileName().toString())
                    .filter(name ->
                            !name.startsWith("dev.bellows.") && starts.stream().noneMatch(name::startsWith))
                    .toList();
            assertEquals(List.of(), unnamed);
        }
    }
}
