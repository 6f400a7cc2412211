package dev.bellows.script.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.script.index.IndexCache;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncrementalTest {
    private static final String SCRIPTS = """
            class Crate { int Weight() { return 1; } }
            --- mod/Game/user.c
            int Weigh(Crate crate, Gate gate) { return crate.Weight() + gate.Width(); }
            --- game/Game/gate.c
            class Gate
            {
            #ifndef NARROW
                int Width();
            #endif
            }
            """;

    @TempDir
    Path folder;

    private final AtomicInteger filesChecked = new AtomicInteger();
    private final Progress counting = new Progress() {
        @Override
        public void begin(String stage, int steps) {
            filesChecked.set(steps);
        }
    };

    private Workshop workshop() {
        return new Workshop(folder, Dialect.REFORGER, SCRIPTS);
    }

    @Test
    void anEditWithinABodyChecksOneFileAndAChangedDeclarationAll() {
        Workshop workshop = workshop();
        ScriptChecker checker = workshop.checker();
        assertEquals(List.of(), checker.check(workshop.open(), counting));
        Path crate = workshop.write("mod/Game/main.c", "\nclass Crate { int Weight() { return gone; } }");
        assertEquals(List.of("unknown-name"), rules(checker.recheck(workshop.open(), Set.of(crate), counting)));
        assertEquals(1, filesChecked.get());
        workshop.write("mod/Game/main.c", "class Crate { int Mass() { return 1; } }");
        assertEquals(List.of("unknown-member"), rules(checker.recheck(workshop.open(), Set.of(crate), counting)));
        assertEquals(2, filesChecked.get());
    }

    @Test
    void addedAndDeletedFilesAndDefinesAreSeen() throws IOException {
        Workshop workshop = workshop();
        ScriptChecker checker = workshop.checker();
        workshop.write("mod/Game/z.c", "#ifdef LOUD\nGone g;\n#endif");
        checker.check(workshop.open(), counting);
        Path defines = workshop.write("mod/Game/a.c", "");
        assertEquals(List.of(), checker.recheck(workshop.open(), Set.of(defines), counting));
        workshop.write("mod/Game/a.c", "#define LOUD");
        assertEquals(List.of("unknown-type"), rules(checker.recheck(workshop.open(), Set.of(defines), counting)));
        Files.delete(defines);
        assertEquals(List.of(), checker.recheck(workshop.open(), Set.of(defines), counting));
    }

    @Test
    void anUnsavedTextIsCheckedAndForgotten() {
        Workshop workshop = workshop();
        ScriptChecker checker = workshop.checker();
        Project project = workshop.open();
        ResourceFile crate = project.file(workshop.location("mod/Game/main.c"));
        List<Problem> found =
                checker.checkText(project, crate, SourceText.of("class Box {} int F(Box box) { return Weigh(box); }"));
        assertEquals(
                List.of("argument-count"), found.stream().map(Problem::rule).toList());
        assertEquals(List.of(), checker.recheck(project, Set.of(), counting));
    }

    @Test
    void theGameIsReadFromTheCacheUntilItChanges() throws IOException {
        Workshop workshop = workshop();
        assertEquals(List.of(), workshop.problems());
        Path gate = workshop.location("game/Game/gate.c");
        FileTime written = Files.getLastModifiedTime(gate);
        Files.writeString(gate, Files.readString(gate).replace("Width", "Depth"));
        Files.setLastModifiedTime(gate, written);
        assertEquals(List.of(), workshop.problems(), "the same size and time, so the text is not read");
        Files.writeString(gate, Files.readString(gate) + "\n");
        assertEquals(1, workshop.problems().size());
    }

    @Test
    void theCacheFollowsTheFlags() throws IOException {
        Workshop workshop = workshop();
        assertEquals(List.of(), workshop.problems());
        Project narrow =
                Project.open(workshop.open().paths(), workshop.open().options().withDefines(List.of("NARROW")));
        assertEquals(List.of("unknown-member"), rules(workshop.checker().check(narrow, Progress.NONE)));
        assertEquals(List.of(), workshop.problems());
    }

    @Test
    void aDamagedCacheRebuildsItself() throws IOException {
        Workshop workshop = workshop();
        workshop.problems();
        Path entry = TestFiles.below(folder.resolve("cache")).getFirst();
        byte[] whole = Files.readAllBytes(entry);
        for (int at = 0; at < whole.length; at += 13) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x41;
            Files.write(entry, at % 2 == 0 ? flipped : Arrays.copyOf(whole, at));
            assertEquals(List.of(), workshop.problems());
            assertTrue(Arrays.equals(whole, Files.readAllBytes(entry)));
        }
    }

    @Test
    void runsShareTheCacheAndDoWithoutOne() throws IOException {
        Workshop workshop = workshop();
        assertTrue(IntStream.range(0, 8)
                .parallel()
                .allMatch(_ -> workshop.problems().isEmpty()));
        assertEquals(1, TestFiles.below(folder.resolve("cache")).size());
        IndexCache unwritable =
                new IndexCache(Files.writeString(folder.resolve("file"), "").resolve("cache"));
        assertEquals(List.of(), new ScriptChecker(unwritable).check(workshop.open(), Progress.NONE));
    }

    @Test
    void anUnreadableScriptIsOneError() throws IOException {
        Workshop workshop = workshop();
        Files.write(workshop.location("mod/Game/main.c"), new byte[] {1, 0, 0, 2, 0, 0, 0, 0, 3, 4, 5});
        assertEquals(List.of("not-text"), rules(workshop.checker().check(workshop.open(), Progress.NONE)));
        assertEquals(List.of("not-text"), rules(workshop.checker().checkSyntax(workshop.open(), Progress.NONE)));
    }

    private static List<String> rules(List<Diagnostic> found) {
        return found.stream().map(Diagnostic::rule).toList();
    }
}
