package dev.bellows.ui.tests.wdl;

import static dev.bellows.ui.tests.Workbench.markers;
import static dev.bellows.ui.tests.Workbench.page;
import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.diagram.Point;
import dev.bellows.diagram.ui.DiagramCanvas;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** WDL, which reaches the workbench through the plug-in API. */
class WdlTest {
    private static final Path GAME = Path.of(System.getProperty("bellows.root"), "examples/lighthouse/lighthouse.wdl");

    @RegisterExtension
    final Workbench workbench = new Workbench();

    private IProject project;

    @BeforeEach
    void openTheGame() throws Exception {
        Path folder = Files.createDirectory(workbench.scratch().resolve("game"));
        Files.copy(GAME, folder.resolve("lighthouse.wdl"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("packed.wdz")))) {
            zip.putNextEntry(new ZipEntry("DEFAULT.json"));
            Files.copy(GAME, zip);
        }
        project = workbench.openFolder(folder);
    }

    @AfterEach
    void closeTheViews() {
        Stream.of("dev.bellows.diagram", "dev.bellows.wdl.ui.store")
                .map(page()::findView)
                .forEach(page()::hideView);
    }

    private static <T extends Control> T shown(Class<T> type, Predicate<T> wanted) {
        return Hand.find(page().getWorkbenchWindow().getShell(), type).stream()
                .filter(control -> control.isVisible() && wanted.test(control))
                .findFirst()
                .orElseThrow();
    }

    private static String lookUp(String path) throws Exception {
        Text box = shown(Text.class, text -> text.getMessage().startsWith("A path"));
        Tree tree = Hand.find(box.getParent(), Tree.class).getFirst();
        waitFor("the store", () -> tree.getItemCount() > 0);
        box.setText(path);
        return Hand.find(box.getParent(), Text.class).getLast().getText();
    }

    @Test
    void goesToADefinitionAndTheMapAndMarkersFollowItsRenaming() throws Exception {
        page().showView("dev.bellows.diagram");
        ITextEditor editor = (ITextEditor) workbench.open(project, "lighthouse.wdl");
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        DiagramCanvas map = shown(DiagramCanvas.class, _ -> true);
        waitFor("the map", () -> map.scene().nodes().size() == 4);
        assertEquals(List.of(), markers(project, IMarker.SEVERITY_ERROR));

        int definition = document.get().indexOf("Cellar\": {");
        editor.selectAndReveal(document.get().indexOf("Cellar\"}") + 2, 0);
        editor.getAction(ITextEditorActionConstants.OPEN_HYPERLINK).run();
        assertEquals(definition, ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset());

        document.replace(definition, "Cellar".length(), "Vault");
        waitFor(
                "the references to break",
                () -> markers(project, IMarker.SEVERITY_ERROR).size() == 2);
        waitFor("the renamed room", () -> map.scene().node("Vault").isPresent());
        assertEquals(1, map.scene().node("Hall").orElseThrow().node().marks().size());

        Point jetty = map.viewport()
                .toPixel(map.scene().node("Jetty").orElseThrow().box().centre());
        Hand.doubleClick(map, jetty.x(), jetty.y());
        waitFor(
                "its text",
                () -> ((ITextSelection) editor.getSelectionProvider().getSelection())
                        .getText()
                        .startsWith("\"Jetty\": {"));
    }

    @Test
    void thePathBoxFindsValuesInATextAndInAnArchive() throws Exception {
        workbench.open(project, "lighthouse.wdl");
        page().showView("dev.bellows.wdl.ui.store");
        assertEquals("Cellar", lookUp("ROOMS.Hall.connections[1].to"));
        assertTrue(lookUp("GAME.begin").endsWith("GAME has start, intro, end"));
        closeTheViews();

        workbench.open(project, "packed.wdz");
        assertEquals("7", lookUp("WEATHER.wind"));
    }

    @Test
    void itsCommandRunsInTheWorkbench() throws Exception {
        Workbench.execute("dev.bellows.plugins.ui.runCommand");
        Shell dialog = Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals("Run Plug-in Command"))
                .findFirst()
                .orElseThrow();
        try {
            List<Text> texts = Hand.find(dialog, Text.class);
            texts.getFirst().setText("wdl get packed.wdz \"ROOMS.Lamp room.short_desc\"");
            dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
            waitFor("the answer", () -> texts.getLast().getText().strip().equals("The top of the tower."));
        } finally {
            dialog.close();
        }
    }
}
