package dev.bellows.resource.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.core.diagnostics.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResourceFolderTest {
    @Test
    void aFolderThatCannotBeListedSaysSoInEveryTreeThatHoldsIt() {
        FolderSource locked = children -> children.failed(Path.of("Scripts"), "permission denied");
        ResourceFolder found = ResourceFolder.of(locked.mountedAt("Scripts"));
        ResourceFolder mod = ResourceFolder.of(found.asSource());

        List<Diagnostic> failures = mod.folder("Scripts").orElseThrow().failures();
        assertEquals(
                List.of("cannot list the folder: permission denied"),
                failures.stream().map(Diagnostic::message).toList());
    }
}
