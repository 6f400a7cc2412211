package dev.bellows.ui.tests.script;

import static dev.bellows.ui.tests.Screen.awaitEditor;
import static dev.bellows.ui.tests.Screen.awaitRow;
import static dev.bellows.ui.tests.Screen.button;
import static dev.bellows.ui.tests.Screen.clicking;
import static dev.bellows.ui.tests.Screen.meanwhile;
import static dev.bellows.ui.tests.Screen.proposals;
import static dev.bellows.ui.tests.Screen.rows;
import static dev.bellows.ui.tests.Screen.takeProposal;
import static dev.bellows.ui.tests.Screen.typing;
import static dev.bellows.ui.tests.Workbench.execute;
import static dev.bellows.ui.tests.Workbench.markers;
import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.library.GameFolders;
import dev.bellows.ui.mods.ModProjects;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ScriptEditorTest {
    private static final String ALARM = "Scripts/Game/Outpost/OUT_AlarmComponent.c";
    private static final String PREFAB = "Prefabs/Outpost/OUT_AlarmBell.et";
    private static final String COMMAND = "dev.bellows.script.ui.";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    private IProject mod;
    private ITextEditor editor;
    private IDocument document;
    private StyledText text;

    @AfterEach
    void forgetTheGame() {
        GameFolders.preferences().setToDefault(GameFolders.keyOf(Dialect.REFORGER));
    }

    private void open(String path) throws Exception {
        mod = mod == null ? workbench.openExample() : mod;
        workbench.open(mod, path);
        follow();
    }

    /** Takes the active editor, once it can answer. */
    private void follow() throws Exception {
        editor = (ITextEditor) Workbench.page().getActiveEditor();
        document = editor.getAdapter(ITextViewer.class).getDocument();
        text = editor.getAdapter(ITextViewer.class).getTextWidget();
        waitFor("the scripts to be read", () -> OpenFiles.ifReady(document).isPresent());
        Hand.press(text, 0, SWT.SHIFT);
    }

    private void caretAfter(String written) {
        editor.selectAndReveal(document.get().indexOf(written) + written.length(), 0);
    }

    private void replace(String old, String typed) throws BadLocationException {
        int at = document.get().indexOf(old);
        document.replace(at, old.length(), typed);
        editor.selectAndReveal(at + typed.length(), 0);
    }

    private String selected() {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    private String saved(String path) throws IOException {
        return Files.readString(mod.getFile(path).getLocation().toPath());
    }

    @Test
    void completesAMemberAndSelectsItsArgument() throws Exception {
        open(ALARM);
        replace("m_Threat.Cool(timeSlice);", "m_Threat.ASi");

        execute("org.eclipse.ui.edit.text.contentAssist.proposals");
        takeProposal("AddSighting(float distance)");

        assertTrue(document.get().contains("m_Threat.AddSighting(distance)\n"), document.get());
        assertEquals("distance", selected());
    }

    @Test
    void saysWhyAClassOfTheAbsentGameHasNoMembers() throws Exception {
        open(ALARM);
        replace("m_Threat.Cool(timeSlice);", "Math.");
        String typed = document.get();
        boolean[] asked = {false};
        meanwhile(typing("Properties for", "", ""), clicking("Cancel"), () -> asked[0] = true);

        execute("org.eclipse.ui.edit.text.contentAssist.proposals");
        assertEquals(1, takeProposal("Nothing is known without game data").size());

        waitFor("the Game Data page", () -> asked[0]);
        assertEquals(typed, document.get());
    }

    @Test
    void quickFixesWorkAfterTypingPastThatNotice() throws Exception {
        open(ALARM);
        replace("m_Threat.Cool(timeSlice);", "Math.");
        execute("org.eclipse.ui.edit.text.contentAssist.proposals");
        waitFor("the notice", () -> proposals("Nothing is known").isPresent());

        Hand.press(text, 0, 'A');
        waitFor("the list to close", () -> proposals("Nothing is known").isEmpty());
        replace("Math.A", "m_Threat.Col(timeSlice);");
        caretAfter("m_Threat.Co");
        execute("org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals");
        takeProposal("Change to 'Cool'");

        assertTrue(document.get().contains("m_Threat.Cool(timeSlice);"), document.get());
    }

    @Test
    void goesFromAPrefabToItsScriptAndOnToADeclaration() throws Exception {
        open(PREFAB);
        caretAfter("OUT_AlarmComp");
        execute("org.eclipse.ui.edit.text.open.hyperlink");
        awaitEditor("OUT_AlarmComponent.c");
        follow();
        assertEquals("OUT_AlarmComponent", selected());

        caretAfter("m_Threat.Co");
        execute("org.eclipse.ui.edit.text.open.hyperlink");
        awaitEditor("OUT_ThreatMeter.c");
        follow();
        assertEquals("Cool", selected());
    }

    @Test
    void findsReferencesAndCallers() throws Exception {
        open(ALARM);
        caretAfter("float m_fInt");
        execute("org.eclipse.ui.genericeditor.findReferences");
        awaitRow("m_fUntilStroke = m_fInterval;");
        awaitRow("m_fInterval 6");

        open(ALARM);
        caretAfter("m_Threat.Co");
        execute(COMMAND + "openCallHierarchy");
        awaitRow("OUT_AlarmComponent.EOnFrame");
    }

    @Test
    void renamesAnAttributeWithPreviewAndUndo() throws Exception {
        open(ALARM);
        String script = document.get();
        String prefab = saved(PREFAB);
        caretAfter("float m_fInt");

        meanwhile(
                typing("Rename", "m_fPause"),
                clicking("Preview >"),
                () -> rows().stream().anyMatch(row -> row.startsWith("OUT_AlarmBell.et - ")),
                clicking("OK"));
        execute(COMMAND + "rename");
        waitFor(
                "the rename",
                () -> saved(PREFAB).contains("m_fPause 6") && button("Cancel").isEmpty());
        assertEquals(script.replace("m_fInterval", "m_fPause"), document.get());

        follow();
        meanwhile(() -> document.get().equals(script) || clicking("OK").getAsBoolean());
        execute("org.eclipse.ui.edit.undo");
        waitFor("the undo", () -> document.get().equals(script));
        assertEquals(prefab, saved(PREFAB));
        assertEquals(script, saved(ALARM));
    }

    @Test
    void aQuickFixMendsTheError() throws Exception {
        open(ALARM);
        String script = document.get();
        replace("m_Threat.Cool", "m_Threat.Col");
        waitFor("the error", () -> markers(mod, IMarker.SEVERITY_ERROR).size() == 1);

        execute("org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals");
        assertEquals(
                List.of("Change to 'Cool'", "Create method 'OUT_ThreatMeter.Col'"), takeProposal("Change to 'Cool'"));

        assertEquals(script, document.get());
        waitFor("the error to go", () -> markers(mod, IMarker.SEVERITY_ERROR).isEmpty());
    }

    @Test
    void formatsCommentsIndentsAndFolds() throws Exception {
        open(ALARM);
        document.set("class A {\nvoid F( ) {\nif(true)\n;\n}\n}");
        execute("dev.bellows.ui.format");
        waitFor(
                "the format",
                () -> document.get().equals("class A\n{\n\tvoid F()\n\t{\n\t\tif (true)\n\t\t\t;\n\t}\n}\n"));

        caretAfter("(true)");
        Hand.press(text, 0, SWT.CR);
        assertEquals(
                "\n\t\t\t\n",
                document.get()
                        .substring(document.get().indexOf(")\n\t\t\t") + 1)
                        .substring(0, 5));
        caretAfter("if");
        execute(COMMAND + "toggleComment");
        assertTrue(document.get().contains("\t\t//if (true)"), document.get());

        ProjectionAnnotationModel folds =
                ((ProjectionViewer) editor.getAdapter(ITextViewer.class)).getProjectionAnnotationModel();
        waitFor("the folds", () -> {
            Set<Position> found = new HashSet<>();
            folds.getAnnotationIterator().forEachRemaining(fold -> found.add(folds.getPosition(fold)));
            return found.equals(
                    Set.of(new Position(0, document.getLength()), new Position(10, document.getLength() - 12)));
        });
    }

    @Test
    void overridesAMethodOfTheGameFromOpenType() throws Exception {
        Path scripts = workbench.scratch().resolve("game/scripts");
        Files.createDirectories(scripts.resolve("Core"));
        Files.createDirectories(scripts.resolve("GameLib"));
        Files.writeString(
                Files.createDirectories(scripts.resolve("Game")).resolve("Weather.c"),
                "class WeatherState { void Rain(int drops) { Print(drops); } }");
        GameFolders.preferences()
                .setValue(
                        GameFolders.keyOf(Dialect.REFORGER), scripts.getParent().toString());
        open(ALARM);

        meanwhile(typing("Open Type", "WeSt"), clicking("OK"));
        execute(COMMAND + "openType");
        awaitEditor("Weather.c");
        follow();
        caretAfter("Print(");
        execute(COMMAND + "overrideMethod");
        awaitEditor("WeatherState.c");
        follow();
        assertTrue(saved("Scripts/Game/Modded/WeatherState.c").contains("super.Rain(drops);"));

        Workbench.settle();
        caretAfter("class Weather");
        execute(COMMAND + "openTypeHierarchy");
        awaitRow("WeatherState (modded) - Outpost");
    }

    @Test
    void aStackTraceLeadsToItsLine() throws Exception {
        mod = workbench.openExample();
        Path log = Files.writeString(
                workbench.scratch().resolve("console.log"), "Stack trace:\n" + ALARM + ":10 Function EOnFrame\n");
        var command =
                PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(COMMAND + "openGameLog");
        PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(ParameterizedCommand.generateCommand(command, Map.of("file", log.toString())), null);
        IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
        TextConsole console = (TextConsole) Arrays.stream(consoles.getConsoles())
                .filter(shown -> shown.getName().equals(log.toString()))
                .findFirst()
                .orElseThrow();
        try {
            waitFor("the link", () -> console.getHyperlinks().length == 1);
            console.getHyperlinks()[0].linkActivated();
            awaitEditor("OUT_AlarmComponent.c");
            follow();
            assertEquals(9, ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine());
        } finally {
            consoles.removeConsoles(new IConsole[] {console});
        }
    }

    @Test
    void theWizardsMakeAModAndAClassInIt() throws Exception {
        meanwhile(typing("New DayZ Mod", "Camp", "CMP", workbench.scratch().toString()), clicking("Finish"));
        runWizard("newDayzMod");
        awaitEditor("CMP_MissionServer.c");
        mod = ModProjects.holding(workbench.scratch().resolve("Camp")).orElseThrow();
        follow();

        meanwhile(
                typing(
                        "New Script Class",
                        workbench.scratch().resolve("Camp/Scripts/4_World").toString(),
                        "CMP_Tent",
                        "ItemBase"),
                clicking("Finish"));
        runWizard("newClass");
        awaitEditor("CMP_Tent.c");
        assertEquals("class CMP_Tent : ItemBase\n{\n}\n", saved("Scripts/4_World/CMP_Tent.c"));
    }

    private static void runWizard(String id) throws CoreException {
        IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findWizard(COMMAND + id)
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard).open();
    }
}
