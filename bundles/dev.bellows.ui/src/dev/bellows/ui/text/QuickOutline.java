package dev.bellows.ui.text;

import dev.bellows.ui.shell.Picker;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists the outline of the active text editor in a pop-up that typing narrows down. */
@NonNullByDefault({})
public final class QuickOutline extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        ITextEditor editor = Adapters.adapt(HandlerUtil.getActiveEditor(event), ITextEditor.class);
        ITextViewer viewer = editor == null ? null : editor.getAdapter(ITextViewer.class);
        if (editor != null && viewer != null) {
            Colouring.of(viewer).ifPresent(colouring -> {
                List<Picker.Choice> choices = new ArrayList<>();
                add(colouring.reading().outline(), "", editor, choices);
                Picker.open(viewer.getTextWidget(), new Point(80, 20), "Outline of " + editor.getTitle(), choices);
            });
        }
        return null;
    }

    private static void add(
            List<Reading.Heading> headings, String holder, ITextEditor editor, List<Picker.Choice> choices) {
        for (Reading.Heading heading : headings) {
            IRegion target = heading.target();
            choices.add(new Picker.Choice(
                    heading.name(),
                    holder,
                    heading.name() + heading.detail(),
                    () -> editor.selectAndReveal(target.getOffset(), target.getLength())));
            add(heading.children(), heading.name(), editor, choices);
        }
    }
}
