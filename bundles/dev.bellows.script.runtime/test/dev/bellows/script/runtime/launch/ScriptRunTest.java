package dev.bellows.script.runtime.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.script.runtime.Bench;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.runtime.natives.MachineLibrary;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.script.symbols.Declared;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.Modifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScriptRunTest {
    @TempDir
    Path root = Path.of("");

    private Bench bench(String text) throws IOException {
        return new Bench(root, Dialect.REFORGER, text);
    }

    @Test
    void aLibrarySuppliesNativesAndTheirDeclarations() throws IOException {
        MachineLibrary radio = new MachineLibrary() {
            @Override
            public void register(Natives natives) {
                natives.define("Radio.Ask", call -> {
                    call.set(1, call.argumentType(1).name());
                    return call.machine().call(call.object(0), "Answer", 20);
                });
            }

            @Override
            public List<LibraryScript> scripts(Project project) {
                return List.of(LibraryScript.standIn(
                        "radio.c", "class Radio { proto static int Ask(Class who, out void kind); }"));
            }
        };
        Bench bench = bench("""
                class Sentry { int Answer(int n) { return n + 1; } }
                void main() { string kind; Print(Radio.Ask(new Sentry, kind)); Print(kind); }
                """);
        assertEquals(List.of("21", "kind = 'string'"), bench.run(RunOptions.STANDARD, radio));
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void allThatIsDeclaredWithoutAGameHasItsNative(Dialect dialect) throws IOException {
        List<String> lacking = new ArrayList<>();
        MachineLibrary audit = natives -> natives.atQuit(() -> {
            for (Unit unit : natives.machine().program().units()) {
                Declared declared = natives.machine().program().declaredIn(unit);
                Stream.concat(
                                declared.functions().stream(),
                                declared.classes().stream().flatMap(layer -> layer.methods().stream()))
                        .filter(function ->
                                function.has(Modifier.PROTO) && natives.function(function.qualifiedName()) == null)
                        .forEach(function -> lacking.add(function.qualifiedName()));
            }
        });
        new Bench(root, dialect, "void main() {}").run(RunOptions.STANDARD, audit);
        // The translation does the first two itself, and the task library has the third.
        lacking.removeAll(List.of("Class.Cast", "Class.StaticType", "Game.FindEntity"));
        assertEquals(dialect == Dialect.DAYZ ? List.of() : List.of("Class.GetSizeOf"), lacking);
    }

    @Test
    void theSeedDecidesTheRandomNumbers() throws IOException {
        Bench bench = bench("void main() { Print(Math.RandomInt(0, 1000000)); }");
        RunOptions other = new RunOptions(1, Duration.ZERO, Optional.empty());
        assertEquals(bench.run(RunOptions.STANDARD), bench.run(RunOptions.STANDARD));
        assertNotEquals(bench.run(RunOptions.STANDARD), bench.run(other));
    }

    @Test
    void aScratchFolderThatIsGivenIsKept() throws IOException {
        Bench bench = bench("void main() { FileIO.OpenFile(\"$profile:note.txt\", FileMode.WRITE).Write(\"kept\"); }");
        bench.run(new RunOptions(0, Duration.ZERO, Optional.of(root.resolve("scratch"))));
        assertEquals("kept", Files.readString(root.resolve("scratch/profile/note.txt")));
    }

    @Test
    void aCancelledRunEndsWithItsThreads() throws IOException {
        Bench bench = bench("void Nap() { Sleep(9); } void main() { thread Nap(); Print(1); while (true) {} }");
        ScriptRun run = bench.prepare(new RunOptions(0, Duration.ZERO, Optional.empty()));
        List<String> errors = new ArrayList<>();
        assertEquals(1, new PlainReport(_ -> run.cancel(), errors::add).perform(run, new Goal.Entry("main")));
        assertEquals(List.of(), errors);
    }

    /** Whatever is left of a program ends with output or with an error of the script, never one of the interpreter. */
    @Test
    void damagedProgramsFailAsScripts() throws IOException {
        Random random = new Random(7);
        List<String> programs = Stream.of("language.txt", "references.txt", "operators.txt")
                .flatMap(name ->
                        Arrays.stream(LibraryScript.textOf(Bench.class, name).split("(?m)^===.*$")))
                .filter(text -> text.contains(" main(") && !text.contains("thread") && !text.contains("while"))
                .map(text -> text.replaceAll("(?m)^-->.*$", ""))
                .toList();
        for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
            String[] pieces = programs.get(random.nextInt(programs.size())).split("\\b");
            List<Integer> words = IntStream.range(0, pieces.length)
                    .filter(i -> pieces[i].matches("\\w+"))
                    .boxed()
                    .toList();
            pieces[words.get(random.nextInt(words.size()))] = pieces[words.get(random.nextInt(words.size()))];
            String text = String.join("", pieces);
            for (String line : bench(text).run(new RunOptions(0, Duration.ofSeconds(1), Optional.empty()))) {
                assertFalse(line.contains("the interpreter failed"), () -> line + " in " + text);
            }
        }
    }
}
