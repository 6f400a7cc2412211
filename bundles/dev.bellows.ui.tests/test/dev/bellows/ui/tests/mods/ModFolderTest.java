package dev.bellows.ui.tests.mods;

import static dev.bellows.ui.tests.Workbench.markers;
import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Mod;
import dev.bellows.ui.library.GameFolders;
import dev.bellows.ui.library.ModGameDataPage;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Screen;
import dev.bellows.ui.tests.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModFolderTest {
    private static final String SCRIPT = "Scripts/Game/Note.c";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    private static List<Path> contents(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted().toList();
        }
    }

    private static IDocument documentOf(IEditorPart editor) {
        return editor.getAdapter(ITextViewer.class).getDocument();
    }

    @Test
    void openingEditingAndClosingLeaveNoFilesInTheMod() throws Exception {
        Path folder = workbench.copyOfExample();
        Files.writeString(folder.resolve(".project"), "the user's own");
        List<Path> before = contents(folder);
        IProject mod = workbench.openFolder(folder);
        mod.setDefaultCharset("UTF-8", null);
        IEditorPart editor = workbench.open(mod, "Scripts/Game/Outpost/OUT_ThreatMeter.c");
        documentOf(editor).replace(0, 0, "// Edited\n");
        Workbench.page().saveEditor(editor, false);
        ResourcesPlugin.getWorkspace().save(true, null);
        assertEquals(mod, workbench.openFolder(folder));
        Workbench.page().closeAllEditors(false);
        mod.delete(false, true, null);
        assertEquals(before, contents(folder));
        assertEquals("the user's own", Files.readString(folder.resolve(".project")));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1250, false"
    })
    void savingKeepsTheEncodingAndTheLineEnds(String charset, boolean mark) throws Exception {
        Path folder = workbench.copyOfExample();
        String text = "// přidá hráče do družstva\r\nclass Note\r\n{\r\n}";
        Files.write(folder.resolve(SCRIPT), ((mark ? "\uFEFF" : "") + text).getBytes(charset));
        IEditorPart editor = workbench.open(workbench.openFolder(folder), SCRIPT);
        assertEquals(text, documentOf(editor).get());
        documentOf(editor).replace(text.length(), 0, " // ř");
        Workbench.page().saveEditor(editor, false);
        assertArrayEquals(
                ((mark ? "\uFEFF" : "") + text + " // ř").getBytes(charset),
                Files.readAllBytes(folder.resolve(SCRIPT)));
    }

    @Test
    void problemsFollowFilesThatChangeOutside() throws Exception {
        Path folder = workbench.copyOfExample();
        IProject mod = workbench.openFolder(folder);
        Files.writeString(folder.resolve(SCRIPT), "class Note\n{\n\tint a = ;\n}");
        mod.refreshLocal(IResource.DEPTH_INFINITE, null);
        waitFor(
                "the error",
                () -> markers(mod.getFile(SCRIPT), IMarker.SEVERITY_ERROR).size() == 1);
        assertEquals(3, markers(mod, IMarker.SEVERITY_ERROR).getFirst().getAttribute(IMarker.LINE_NUMBER, 0));
        Files.writeString(folder.resolve(SCRIPT), "class Note\n{\n\tint a = 100;\n}");
        mod.refreshLocal(IResource.DEPTH_INFINITE, null);
        waitFor("the error to go", () -> markers(mod, IMarker.SEVERITY_ERROR).isEmpty());
    }

    private Path gameWithWeather(String name) throws IOException {
        Path game = workbench.scratch().resolve(name);
        Files.writeString(
                Files.createDirectories(game.resolve("scripts/Game")).resolve("Weather.c"), "class Weather {}");
        Files.createDirectories(game.resolve("scripts/Core"));
        Files.createDirectories(game.resolve("scripts/GameLib"));
        return game;
    }

    private static Optional<Path> gameOf(IProject mod) throws IOException {
        return ModFile.of(mod).project().game().map(Mod::location);
    }

    @Test
    void aModCanHaveAGameOfItsOwn() throws Exception {
        Path usual = gameWithWeather("1.7");
        Path newer = gameWithWeather("1.8");
        GameFolders.preferences().setValue(GameFolders.keyOf(Dialect.REFORGER), usual.toString());
        try {
            Path folder = workbench.copyOfExample();
            List<Path> before = contents(folder);
            IProject mod = workbench.openFolder(folder);
            assertEquals(Optional.of(usual), gameOf(mod));

            Screen.meanwhile(
                    Screen.typing(
                            "Properties for", "", folder.resolve("Missions").toString()),
                    () -> Screen.button("Apply and Close").isEmpty(),
                    Screen.typing("Properties for", "", newer.toString()),
                    Screen.clicking("Apply and Close"));
            ModGameDataPage.open(Workbench.page().getWorkbenchWindow().getShell(), mod);
            Workbench.settle();
            assertEquals(Optional.of(newer), gameOf(mod));

            mod.close(null);
            assertEquals(Optional.of(newer), gameOf(workbench.openFolder(folder)));
            assertEquals(before, contents(folder));
        } finally {
            GameFolders.preferences().setToDefault(GameFolders.keyOf(Dialect.REFORGER));
        }
    }

    @Test
    void theGameIsAReadOnlyLibrary() throws Exception {
        Path game = gameWithWeather("game");
        Path script = game.resolve("scripts/Game/Weather.c");
        GameFolders.preferences().setValue(GameFolders.keyOf(Dialect.REFORGER), game.toString());
        try {
            IProject mod = workbench.openExample();
            waitFor(
                    "the library in the explorer",
                    () -> Hand.find(Workbench.page().getWorkbenchWindow().getShell(), Tree.class).stream()
                            .flatMap(tree -> Arrays.stream(tree.getItems()))
                            .flatMap(project -> Arrays.stream(project.getItems()))
                            .anyMatch(item -> item.getText().startsWith("Arma Reforger")));
            IEditorPart editor =
                    ModFile.of(mod).sibling(script).show(Workbench.page()).orElseThrow();
            assertEquals("class Weather {}", documentOf(editor).get());
            assertEquals(script, ModFile.of(documentOf(editor)).orElseThrow().location());
            assertFalse(((ITextEditor) editor).isEditable());
            assertTrue(Files.isWritable(script));
        } finally {
            GameFolders.preferences().setToDefault(GameFolders.keyOf(Dialect.REFORGER));
        }
    }
}
