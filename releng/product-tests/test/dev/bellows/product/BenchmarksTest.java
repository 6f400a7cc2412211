package dev.bellows.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.testing.TestFiles;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The benchmarks are no part of the build, so nothing else would notice that one has fallen behind the product. */
class BenchmarksTest {
    @Test
    void theyCompileAgainstTheProduct(@TempDir Path classes) {
        Path releng = TestFiles.checkout().resolve("releng");
        List<String> arguments = new ArrayList<>(List.of(
                "-nowarn",
                "-d",
                classes.toString(),
                "-cp",
                releng.resolve("product/target/products/bellows/linux/gtk/x86_64/cli/bellows.jar")
                        .toString(),
                "-sourcepath",
                releng.resolve("test-support/src").toString()));
        TestFiles.below(releng.resolve("benchmarks"), ".java").stream()
                .filter(source -> !source.endsWith("package-info.java"))
                .forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments.toArray(String[]::new));
        assertEquals(0, status, said::toString);
    }
}
