package dev.bellows.cli.workbench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.terminal.CannotRunException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class UnusableFoldersTest {
    @Test
    void namesTheSignThatIsInTheWay() {
        assertRefused("'#'", () -> new Installation(Path.of("C# tools/bellows")).applicationCommand("any"));
        assertRefused("'%'", () -> UnusableFolders.refuseForEclipse(Path.of("100%/bellows")));
        assertRefused("'#'", () -> UnusableFolders.refuseAsWorkspace(Path.of("user#1/data")));
        assertRefused("'!'", () -> UnusableFolders.refuseForJava("tools!/bellows/cli/bellows.jar"));
    }

    @Test
    void takesEveryOtherPlace() {
        assertDoesNotThrow(() -> UnusableFolders.refuseForJava("!tools #1 100%/cli/bellows.jar"));
        assertDoesNotThrow(() -> UnusableFolders.refuseForEclipse(Path.of("Program Files (x86)/a+b & é")));
        assertDoesNotThrow(() -> UnusableFolders.refuseAsWorkspace(Path.of("100%/data")));
    }

    private static void assertRefused(String sign, Executable start) {
        String message = assertThrows(CannotRunException.class, start).getMessage();
        assertTrue(message.contains(sign), message);
    }
}
