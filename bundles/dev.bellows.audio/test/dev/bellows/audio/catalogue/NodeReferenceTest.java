package dev.bellows.audio.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NodeReferenceTest {
    @Test
    void thePagesAreCurrent() throws IOException {
        for (Map.Entry<String, String> page : NodeReference.pages().entrySet()) {
            Path file = TestFiles.checkout().resolve("docs").resolve(page.getKey());
            if (Boolean.getBoolean("bellows.refresh")) {
                Files.writeString(file, page.getValue());
            }
            assertEquals(
                    page.getValue(),
                    Files.readString(file).replace("\r\n", "\n"),
                    "run the tests with -Dbellows.refresh=true");
        }
    }
}
