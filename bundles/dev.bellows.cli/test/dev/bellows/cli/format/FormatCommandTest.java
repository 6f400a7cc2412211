package dev.bellows.cli.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1250"})
    void checksThenFormatsInTheSameEncoding(String charset) throws IOException {
        Path script = Files.write(folder.resolve("a.c"), "// přidá hráče do družstva\r\nint  a=1;".getBytes(charset));

        CommandRun check = CommandRun.of("format", "--check", folder);
        assertEquals(1, check.status());
        assertTrue(check.out().contains("a.c:2:6: warning: not formatted"), check.out());

        assertEquals(0, CommandRun.of("format", folder).status());
        assertArrayEquals("// přidá hráče do družstva\r\nint a = 1;\r\n".getBytes(charset), Files.readAllBytes(script));
        assertEquals(0, CommandRun.of("format", "--check", script).status());
    }

    @Test
    void leavesABrokenScriptAndFormatsTheRest() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.c"), "void  F() {");
        Path sound = Files.writeString(folder.resolve("b.c"), "int  b;");

        CommandRun run = CommandRun.of("format", folder);

        assertEquals(1, run.status());
        assertTrue(run.out().contains("a.c:1:11: error: this '{' is never closed"), run.out());
        assertEquals("void  F() {", Files.readString(broken));
        assertEquals("int b;\n", Files.readString(sound));
    }

    @Test
    void cannotRunWithoutScripts() {
        assertEquals(2, CommandRun.of("format", folder).status());
    }
}
