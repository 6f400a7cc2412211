package dev.bellows.ui.tests.runtime;

import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.script.runtime.ui.debug.ScriptBreakpoint;
import dev.bellows.script.runtime.ui.launch.RunAs;
import dev.bellows.script.runtime.ui.results.ResultsView;
import dev.bellows.script.ui.LiveValues;
import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.core.model.IWatchExpression;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.debug.ui.actions.IWatchExpressionFactoryAdapter2;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LaunchTest {
    private static final String TESTS = "Scripts/Game/Tests/OUT_ThreatMeterTests.c";
    private static final String METER = "Scripts/Game/Outpost/OUT_ThreatMeter.c";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    private final ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();

    @AfterEach
    void endAll() throws Exception {
        for (ILaunch launch : launches.getLaunches()) {
            launch.terminate();
            waitFor("the run to end", launch::isTerminated);
            launches.removeLaunch(launch);
        }
        for (ScriptBreakpoint breakpoint : ScriptBreakpoint.all()) {
            breakpoint.delete();
        }
        // The Debug view labels launches in the background, and logs an error if their configuration is gone.
        Workbench.page().hideView(Workbench.page().findViewReference("org.eclipse.debug.ui.DebugView"));
        waitFor(
                "the labels",
                () -> Arrays.stream(Job.getJobManager().find(null))
                        .noneMatch(job -> job.getClass().getName().contains("ElementLabelProvider")));
        for (ILaunchConfiguration stored : launches.getLaunchConfigurations()) {
            stored.delete();
        }
        DebugPlugin.getDefault()
                .getExpressionManager()
                .removeExpressions(
                        DebugPlugin.getDefault().getExpressionManager().getExpressions());
        for (String id : List.of(
                ResultsView.ID,
                IDebugUIConstants.ID_DEBUG_VIEW,
                IDebugUIConstants.ID_VARIABLE_VIEW,
                IDebugUIConstants.ID_EXPRESSION_VIEW,
                "org.eclipse.ui.console.ConsoleView")) {
            Workbench.page().hideView(Workbench.page().findView(id));
        }
    }

    private ILaunch launch(String kind, IEditorPart editor, String mode) throws Exception {
        RunAs shortcut = new RunAs();
        shortcut.setInitializationData(null, "class", kind);
        shortcut.launch(editor, mode);
        waitFor("the run to start", () -> launches.getProcesses().length == 1);
        return launches.getLaunches()[0];
    }

    private static IDocument documentOf(IEditorPart editor) {
        return ((ITextEditor) editor).getDocumentProvider().getDocument(editor.getEditorInput());
    }

    private static int lineOf(IEditorPart editor, String text) throws BadLocationException {
        return documentOf(editor).getLineOfOffset(documentOf(editor).get().indexOf(text)) + 1;
    }

    /** The lines of an editor that have an annotation whose type ends so. */
    private static List<Integer> marked(IEditorPart editor, String type) throws BadLocationException {
        IAnnotationModel model =
                ((ITextEditor) editor).getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        List<Integer> lines = new ArrayList<>();
        for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
            Annotation mark = all.next();
            if (mark.getType().endsWith(type)) {
                lines.add(documentOf(editor).getLineOfOffset(model.getPosition(mark).offset) + 1);
            }
        }
        return lines;
    }

    private static Composite window() {
        return Workbench.page().getWorkbenchWindow().getShell();
    }

    private static void awaitLabel(String text) throws Exception {
        waitFor(
                "'" + text + "'",
                () -> Hand.find(window(), Label.class).stream()
                        .anyMatch(label -> label.getText().equals(text)));
    }

    private static IAction tool(String name) {
        return Arrays.stream(Workbench.page()
                        .findView(ResultsView.ID)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .flatMap(item ->
                        item instanceof ActionContributionItem button ? Stream.of(button.getAction()) : Stream.empty())
                .filter(action -> action.getText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static IVariable variable(IVariable[] among, String name) throws DebugException {
        for (IVariable variable : among) {
            if (variable.getName().equals(name)) {
                return variable;
            }
        }
        throw new AssertionError("no variable " + name);
    }

    /** Waits until the run has stopped on a line, and both the Debug view and the editor show that. */
    private static IStackFrame awaitStop(ILaunch launch, int line) throws Exception {
        waitFor(
                "a stop on line " + line,
                () -> DebugUITools.getDebugContext() instanceof IStackFrame frame
                        && frame.isSuspended()
                        && frame.getLineNumber() == line
                        && marked(Workbench.page().getActiveEditor(), "currentIP")
                                .equals(List.of(line)));
        return launch.getDebugTarget().getThreads()[0].getTopStackFrame();
    }

    @Test
    void runTakesTheFileInTheEditorAndNotTheOneThatRanBefore() throws Exception {
        IProject mod = workbench.openExample();
        for (String suite : List.of("OUT_ThreatMeterTests", "OUT_GarrisonTests")) {
            workbench.open(mod, "Scripts/Game/Tests/" + suite + ".c");
            Workbench.execute("org.eclipse.debug.ui.commands.RunLast");
            waitFor(
                    "the run of " + suite,
                    () -> Arrays.stream(launches.getLaunches())
                            .anyMatch(launch -> launch.isTerminated()
                                    && launch.getLaunchConfiguration().getName().equals(suite)));
        }
    }

    @Test
    void runTakesTheTestsOfAFileThatHasOnlyTheirSuite() throws Exception {
        Path folder = workbench.copyOfExample();
        Files.writeString(folder.resolve("Scripts/Game/Gates.c"), "class Gates : SCR_AutotestSuiteBase {}");
        Files.writeString(
                folder.resolve("Scripts/Game/Opens.c"),
                "[Test(suite: Gates)] class Opens : OUT_TestCase { [TestStep(TestStage.Main)] void Check() {} }");
        workbench.open(workbench.openFolder(folder), "Scripts/Game/Gates.c");
        Workbench.execute("org.eclipse.debug.ui.commands.RunLast");
        waitFor("the run to end", () -> Arrays.stream(launches.getLaunches()).anyMatch(ILaunch::isTerminated));
        assertEquals(0, launches.getProcesses()[0].getExitValue());
    }

    @Test
    void stopsAtABreakpointStepsAndReadsAVariable() throws Exception {
        IProject mod = workbench.openExample();
        ITextEditor editor = (ITextEditor) workbench.open(mod, TESTS);
        int line = lineOf(editor, "m_Meter.AddSighting(distance);");
        editor.selectAndReveal(documentOf(editor).getLineOffset(line - 1), 0);
        IToggleBreakpointsTarget toggling = DebugUITools.getToggleBreakpointsTargetManager()
                .getToggleBreakpointsTarget(
                        editor, editor.getSelectionProvider().getSelection());
        toggling.toggleLineBreakpoints(editor, editor.getSelectionProvider().getSelection());
        ScriptBreakpoint.all().getFirst().setCondition("distance < 250");

        ILaunch launch = launch("tests", editor, ILaunchManager.DEBUG_MODE);
        IStackFrame frame = awaitStop(launch, line);
        assertEquals(
                "200", variable(frame.getVariables(), "distance").getValue().getValueString());
        IValue meter = variable(
                        variable(frame.getVariables(), "this").getValue().getVariables(), "m_Meter")
                .getValue();
        assertTrue(meter.getValueString().endsWith("(1 ref) OUT_ThreatMeter"), meter.getValueString());
        variable(frame.getVariables(), "distance").setValue("100");

        frame.stepInto();
        waitFor(
                "the meter's script",
                () -> Workbench.page().getActiveEditor().getTitle().equals("OUT_ThreatMeter.c"));
        frame = awaitStop(launch, lineOf(Workbench.page().getActiveEditor(), "m_fScore += "));
        assertEquals("OUT_ThreatMeter.AddSighting", frame.getName());
        frame.stepOver();
        frame = awaitStop(launch, line + 1);

        IWatchExpression watch =
                DebugPlugin.getDefault().getExpressionManager().newWatchExpression("m_Meter.GetScore() * 10");
        watch.setExpressionContext(frame);
        waitFor("the watch expression", () -> watch.getValue() != null);
        assertEquals("10", watch.getValue().getValueString());
        frame.resume();
        awaitLabel("4 tests: 3 passed, 1 failed");
    }

    @Test
    void listsSleepingThreadsAndShowsValuesOnHoverAndAsWatches() throws Exception {
        Path folder = Files.createDirectories(workbench.scratch().resolve("loose"));
        String script = """
                class Guard { ref array<int> rounds = {4, 5}; Guard buddy; }
                void Nap(int pause) {
                    Sleep(pause);
                    Print(pause); }
                void main() { Guard guard = new Guard; int pause = 1; thread Nap(40);
                    debug;
                    Print(guard.rounds.Count() + guard.buddy.rounds[0]); }
                """;
        Files.writeString(folder.resolve("demo.c"), script);
        IProject mod = workbench.openFolder(folder);
        assertTrue(Platform.getAdapterManager().hasAdapter(mod, "org.eclipse.debug.ui.actions.ILaunchable"));
        IEditorPart editor = workbench.open(mod, "demo.c");
        ILaunch launch = launch("script", editor, ILaunchManager.DEBUG_MODE);
        IStackFrame frame = awaitStop(launch, 6);

        LiveValues hover = Adapters.adapt(documentOf(editor), LiveValues.class, false);
        assertEquals(
                Optional.of("guard.rounds = #2 (1 ref) array<int>, 2 elements\n  [0] = 4\n  [1] = 5"),
                hover.at(script.indexOf("rounds.Count")));
        assertEquals(Optional.of("pause = 1"), hover.at(script.indexOf("pause = 1")));
        assertEquals(Optional.of("null access: 'guard.buddy' is null"), hover.at(script.indexOf("rounds[0]")));
        for (String other : List.of("Count", "pause);", "Guard guard")) {
            assertEquals(Optional.empty(), hover.at(script.indexOf(other)), other);
        }

        IVariable guard = variable(frame.getVariables(), "guard");
        IVariable rounds = variable(guard.getValue().getVariables(), "rounds");
        assertEquals(
                "guard.rounds",
                rounds.getAdapter(IWatchExpressionFactoryAdapter2.class).createWatchExpression(List.of(guard, rounds)));

        IThread sleeper = launch.getDebugTarget().getThreads()[1];
        assertEquals("Nap (wakes in 40 ms)", sleeper.getName());
        assertEquals(
                "40",
                variable(sleeper.getTopStackFrame().getVariables(), "pause")
                        .getValue()
                        .getValueString());
    }

    @Test
    void showsResultsAndCoverageAndRunsFailuresAgain() throws Exception {
        IProject mod = workbench.openExample();
        IEditorPart meter = workbench.open(mod, METER);
        IEditorPart tests = workbench.open(mod, TESTS);
        documentOf(tests).set(documentOf(tests).get().replace("== 38", "== 37"));
        launch("tests", tests, ILaunchManager.RUN_MODE);
        awaitLabel("4 tests: 3 passed, 1 failed");
        String place = "OUT_ThreatMeterTests.c:" + lineOf(tests, "== 37");
        StyledText detail = Hand.find(window(), StyledText.class).stream()
                .filter(text -> text.getText().startsWith("AssertTrue: it took 38 seconds"))
                .findFirst()
                .orElseThrow();
        Rectangle link = detail.getTextBounds(
                detail.getText().indexOf(place), detail.getText().indexOf(place) + 3);
        Hand.mouse(detail, SWT.MouseUp, link.x + 5, link.y + link.height / 2.0, 0);
        waitFor(
                "the link to be followed",
                () -> ((ITextEditor) tests).getSelectionProvider().getSelection() instanceof ITextSelection chosen
                        && chosen.getText().contains("== 37"));

        tool("Show Coverage").setChecked(true);
        tool("Show Coverage").run();
        int raising = lineOf(meter, "return OUT_EThreatLevel.ALARM");
        assertTrue(marked(meter, "covered").contains(raising));
        tool("Run Failed Tests Again").run();
        awaitLabel("1 test: 0 passed, 1 failed");
        int adding = lineOf(tests, "m_Meter.AddSighting(300)");
        waitFor("the new coverage", () -> marked(tests, "missed").contains(adding));
        documentOf(tests).replace(0, 0, " ");
        waitFor("stale coverage to go", () -> marked(tests, "missed").isEmpty());
    }

    @Test
    void aScriptPrintsToTheConsoleAndBreaksOnItsError() throws Exception {
        Path folder = Files.createDirectories(workbench.scratch().resolve("loose"));
        Files.writeString(
                folder.resolve("demo.c"),
                "void main()\n{\n\tint few[2]; for (int i; i < 9000; i++) few[0] = i;\n\tPrint(\"začátek\");\n\tfew[2] = 1;\n}\n");
        ILaunch launch =
                launch("script", workbench.open(workbench.openFolder(folder), "demo.c"), ILaunchManager.DEBUG_MODE);
        IStackFrame frame = awaitStop(launch, 5);
        assertEquals(
                "Stopped: index 2 is out of bounds: the array has 2 elements",
                frame.getThread().getName());
        assertEquals(
                "8999",
                variable(variable(frame.getVariables(), "few").getValue().getVariables(), "[0]")
                        .getValue()
                        .getValueString());
        frame.resume();
        TextConsole console = (TextConsole) DebugUITools.getConsole(launch.getProcesses()[0]);
        waitFor("the trace's link", () -> launch.isTerminated() && console.getHyperlinks().length == 1);
        assertTrue(console.getDocument().get().contains("začátek"));
        assertEquals(1, launch.getProcesses()[0].getExitValue());
    }
}
