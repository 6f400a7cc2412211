package dev.bellows.ui.tests.audio;

import static dev.bellows.ui.tests.Workbench.markers;
import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Screen;
import dev.bellows.ui.tests.Workbench;
import dev.bellows.ui.text.Ink;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a new user does first, on the example mod. */
class FirstLookTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void typesAnErrorAndPlaysASound() throws Exception {
        IProject mod = workbench.openExample();
        assertEquals(List.of(), markers(mod, IMarker.SEVERITY_ERROR));
        assertEquals(List.of(), markers(mod, IMarker.SEVERITY_WARNING));

        IEditorPart script = workbench.open(mod, "Scripts/Game/Outpost/OUT_AlarmComponent.c");
        StyledText text = script.getAdapter(ITextViewer.class).getTextWidget();
        waitFor("colours", () -> hasInk(text, "override", Ink.KEYWORD));
        assertTrue(hasInk(text, "PrintFormat", Ink.INACTIVE));
        waitFor(
                "the outline",
                () -> Hand.find(text.getShell(), Tree.class).stream()
                        .flatMap(tree -> Arrays.stream(tree.getItems()))
                        .anyMatch(item -> item.getText().startsWith("OUT_AlarmComponent : ")));

        int offset =
                text.getText().indexOf("m_fInterval;", text.getText().indexOf("EOnFrame")) + "m_fInterval".length();
        text.setCaretOffset(offset);
        Hand.press(text, 0, '*');
        waitFor("the error", () -> markers(mod, IMarker.SEVERITY_ERROR).size() == 1);
        IMarker error = markers(mod, IMarker.SEVERITY_ERROR).getFirst();
        assertEquals(text.getLineAtOffset(offset) + 1, error.getAttribute(IMarker.LINE_NUMBER, 0));

        Canvas canvas = Canvas.of(workbench.open(mod, "Sounds/Outpost.acp"));
        canvas.click(canvas.node("SOUND_OUTPOST_RADIO_BEEP").playButton().centre());
        assertEquals(1, canvas.editor().preview().playing().size());
        waitFor("the beep", () -> Canvas.hears(880));
        waitFor("its end", () -> canvas.editor().preview().playing().isEmpty());

        Workbench.page().closeEditor(script, false);
        waitFor(
                "the unsaved error to go",
                () -> markers(mod, IMarker.SEVERITY_ERROR).isEmpty());
    }

    @Test
    void aSampleOpensWithItsFormatAndPlays() throws Exception {
        workbench.open(workbench.openExample(), "Sounds/Samples/Outpost_Bell_01.wav");
        waitFor("the button", () -> Screen.button("Play").isPresent());
        assertTrue(Screen.visible(Label.class).stream()
                .anyMatch(label -> label.getText().contains(" s, mono, ")));

        Screen.button("Play").orElseThrow().notifyListeners(SWT.Selection, new Event());
        waitFor("the bell", () -> Canvas.level() > -40);
        waitFor("its end", () -> Canvas.level() < -80 && Screen.button("Play").isPresent());
    }

    @Test
    void propertiesComeAndGoWithTheDiagramAndLeaveItsButtonsAlive() throws Exception {
        IProject mod = workbench.openExample();
        IWorkbenchPage page = Workbench.page();
        Canvas canvas = Canvas.of(workbench.open(mod, "Sounds/Outpost.acp"));
        waitFor("Properties", () -> page.findView(IPageLayout.ID_PROP_SHEET) != null);
        canvas.editor()
                .preview()
                .toggle(canvas.node("SOUND_OUTPOST_GENERATOR_LP").id());
        page.showView(IPageLayout.ID_PROP_SHEET);

        ToolItem stop = Hand.find(canvas.editor().canvas().getParent(), ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> String.valueOf(item.getToolTipText()).startsWith("Stop All (S)"))
                .findFirst()
                .orElseThrow();
        assertTrue(stop.isEnabled());
        stop.notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of(), canvas.editor().preview().playing());

        workbench.open(mod, "addon.gproj");
        waitFor("Properties to go", () -> page.findView(IPageLayout.ID_PROP_SHEET) == null);
        page.activate(canvas.editor());
        waitFor("Properties again", () -> page.findView(IPageLayout.ID_PROP_SHEET) != null);
    }

    private static boolean hasInk(StyledText text, String word, Ink ink) {
        StyleRange style = text.getStyleRangeAtOffset(text.getText().indexOf(word));
        return style != null && ink.colour().equals(style.foreground);
    }
}
