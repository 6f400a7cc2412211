package dev.bellows.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bellows.product.Installation.Result;
import dev.bellows.testing.TestFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class CheckoutTest {
    /** Otherwise {@code ./bellows} would take its own build for a change, and build again. */
    @Test
    void theBuildAddsNothingToTheSources(@TempDir Path scratch) throws Exception {
        Path checkout = TestFiles.checkout();
        assumeTrue(Files.exists(checkout.resolve(".build/building")), "the build was not started by build.sh");
        String compare = "root=$1; . \"$root/releng/launch/checkout.sh\"; sources -print | diff \"$state/building\" -";
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", compare, "sh", checkout.toString());
        assertEquals(new Result(0, ""), new Installation(checkout, scratch).run(builder));
    }
}
