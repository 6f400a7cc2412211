package dev.bellows.ui.tests.audio;

import static dev.bellows.ui.tests.Workbench.markers;
import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import dev.bellows.ui.text.Ink;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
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

    private static boolean hasInk(StyledText text, String word, Ink ink) {
        StyleRange style = text.getStyleRangeAtOffset(text.getText().indexOf(word));
        return style != null && ink.colour().equals(style.foreground);
    }
}
