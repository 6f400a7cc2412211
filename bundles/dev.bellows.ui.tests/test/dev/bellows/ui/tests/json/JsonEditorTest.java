package dev.bellows.ui.tests.json;

import static dev.bellows.ui.tests.Screen.awaitEditor;
import static dev.bellows.ui.tests.Screen.awaitRow;
import static dev.bellows.ui.tests.Screen.clicking;
import static dev.bellows.ui.tests.Screen.meanwhile;
import static dev.bellows.ui.tests.Screen.takeProposal;
import static dev.bellows.ui.tests.Screen.visible;
import static dev.bellows.ui.tests.Workbench.execute;
import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.ui.check.Markers;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import dev.bellows.ui.text.Ink;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class JsonEditorTest {
    private static final String CONFIG = "Configs/Garrison.json";
    private static final String VIEW = "dev.bellows.json.ui.hydration";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    private IProject mod;
    private ITextEditor editor;
    private ITextViewer viewer;
    private IDocument document;

    @AfterEach
    void closeTheView() {
        Workbench.page().hideView(Workbench.page().findView(VIEW));
    }

    private void open(Path folder, String path) throws Exception {
        mod = workbench.openFolder(folder);
        editor = (ITextEditor) workbench.open(mod, path);
        viewer = editor.getAdapter(ITextViewer.class);
        document = viewer.getDocument();
        Hand.press(viewer.getTextWidget(), 0, SWT.SHIFT);
    }

    private void openNew(String text) throws Exception {
        Path folder = workbench.copyOfExample();
        Files.writeString(folder.resolve("Configs/Camp.json"), text);
        open(folder, "Configs/Camp.json");
    }

    private void replace(String old, String typed) throws Exception {
        int at = document.get().indexOf(old);
        document.replace(at, old.length(), typed);
        editor.selectAndReveal(at + typed.length(), 0);
    }

    private IMarker awaitMarker(int severity, String rule) throws Exception {
        Callable<Optional<IMarker>> found = () -> Workbench.markers(mod, severity).stream()
                .filter(marker -> marker.getAttribute(Markers.RULE, "").equals(rule))
                .findFirst();
        waitFor("a marker of " + rule, () -> found.call().isPresent());
        return found.call().orElseThrow();
    }

    private static void fix(IMarker marker, String label) {
        Arrays.stream(IDE.getMarkerHelpRegistry().getResolutions(marker))
                .filter(resolution -> resolution.getLabel().equals(label))
                .findFirst()
                .orElseThrow()
                .run(marker);
    }

    private static void awaitTableRow(String start) throws Exception {
        waitFor(
                "the row '" + start + "'",
                () -> visible(Table.class).stream()
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .anyMatch(
                                row -> String.join(" ", row.getText(0), row.getText(1), row.getText(2), row.getText(3))
                                        .startsWith(start)));
    }

    private static void followLink(String target) throws Exception {
        Callable<Optional<Link>> link = () -> visible(Link.class).stream()
                .filter(shown -> shown.getText().contains("href=\"" + target))
                .findFirst();
        waitFor("the link " + target, () -> link.call().isPresent());
        Event click = new Event();
        click.text = target;
        link.call().orElseThrow().notifyListeners(SWT.Selection, click);
    }

    @Test
    void theOutlineSelectsWhatWasJustTyped() throws Exception {
        openNew("{\"first\": 1, \"last\": [1, 2, 3, 4, 5, 6, 7, 8]}");
        awaitRow("last");
        replace("1,", "1, \"typed\": 2,");
        editor.selectAndReveal(document.get().indexOf("yped"), 0);
        waitFor(
                "the new key to be selected",
                () -> visible(Tree.class).stream()
                        .flatMap(tree -> Arrays.stream(tree.getSelection()))
                        .anyMatch(row -> row.getText().startsWith("typed")));
    }

    @Test
    void mendsFormatsColoursOutlinesAndFolds() throws Exception {
        openNew("{\"a\": .5, // half\n\"b\": {\"c\": [1,2],},}");
        fix(awaitMarker(IMarker.SEVERITY_ERROR, "json-number"), "Fix all syntax errors in this file");
        execute("dev.bellows.ui.format");
        assertEquals("{\n\t\"a\": 0.5,\n\t\"b\": {\n\t\t\"c\": [1, 2]\n\t}\n}\n", document.get());
        waitFor(
                "the errors to go",
                () -> Workbench.markers(mod, IMarker.SEVERITY_ERROR).isEmpty());
        awaitRow("c  [2 items]");
        waitFor(
                "the colour of a number",
                () -> Optional.ofNullable(viewer.getTextWidget()
                                .getStyleRangeAtOffset(document.get().indexOf("0.5")))
                        .filter(style -> Ink.NUMBER.colour().equals(style.foreground))
                        .isPresent());
        waitFor("two folds", () -> {
            List<Object> folds = new ArrayList<>();
            ((ProjectionViewer) viewer)
                    .getProjectionAnnotationModel()
                    .getAnnotationIterator()
                    .forEachRemaining(folds::add);
            return folds.size() == 2;
        });
    }

    @Test
    void aBoundFileGetsFindingsCompletionAndItsHydrationAsItIsTyped() throws Exception {
        open(workbench.copyOfExample(), CONFIG);
        execute("dev.bellows.json.ui.showHydration");
        awaitTableRow("default reserveSquads 2");

        replace("alarmSeconds", "alarmseconds");
        awaitTableRow("ignored alarmseconds 90 letter case");
        fix(awaitMarker(IMarker.SEVERITY_WARNING, "json-key-case"), "Change to 'alarmSeconds'");
        awaitTableRow("filled alarmSeconds 90");

        replace("90,", "90,\n\t\"res");
        execute("org.eclipse.ui.edit.text.contentAssist.proposals");
        takeProposal("reserveSquads : int = 2");
        assertTrue(document.get().contains("\t\"reserveSquads\": 2,\n"), document.get());

        editor.selectAndReveal(document.get().indexOf("sightRange"), 0);
        execute("org.eclipse.ui.edit.text.open.hyperlink");
        awaitEditor("OUT_Garrison.c");
    }

    @Test
    void bindsAFileToTheClassThatFitsOrToAChosenOne() throws Exception {
        openNew("{\"name\": \"Well\", \"sightRange\": 5}");
        execute("dev.bellows.json.ui.showHydration");
        followLink("accept");
        awaitTableRow("default mannedAtNight false");
        assertTrue(Files.readString(mod.getFile("bellows.json").getLocation().toPath())
                .contains("\"Configs/Camp.json\": \"OUT_Post\""));

        followLink("choose");
        Hand.pick("Bind Camp.json", "OUT_Garrison");
        awaitMarker(IMarker.SEVERITY_WARNING, "json-unknown-key");
    }

    @Test
    void theWizardMakesClassesAndBindsTheSample() throws Exception {
        openNew("{\"tents\": [{\"beds\": 4}], \"max-men\": 9}");
        execute("dev.bellows.json.ui.showHydration");
        meanwhile(clicking("Finish"));
        followLink("generate");
        awaitEditor("Camp.c");
        String script = Files.readString(
                mod.getFile("Scripts/Game/Camp.c").getLocation().toPath());
        assertTrue(script.contains("ref array<ref CampTent> tents;") && script.contains("RegV(\"beds\");"), script);
        awaitTableRow("filled tents[].beds 4");
        awaitMarker(IMarker.SEVERITY_WARNING, "json-invalid-key");
        assertEquals(List.of(), Workbench.markers(mod, IMarker.SEVERITY_ERROR));
    }
}
