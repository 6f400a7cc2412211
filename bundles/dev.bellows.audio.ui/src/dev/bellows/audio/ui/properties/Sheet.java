package dev.bellows.audio.ui.properties;

import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.model.graph.Item;
import dev.bellows.ui.shell.ScrolledForm;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** What the rows of a property sheet share: where they stand, and how they change what is selected. */
interface Sheet {
    AudioEditor editor();

    ScrolledForm form();

    /** Makes one undoable edit of the item that the rows show, or says why not. */
    void edit(BiConsumer<GraphEditor, Item> change);

    /** Shows the help of the row that has the focus. */
    void help(String text);

    /** A flat button with one of the bundle's icons. */
    ToolItem button(ToolBar bar, String icon, String tip, Runnable action);

    static ToolBar bar(Composite parent) {
        return new ToolBar(parent, SWT.FLAT);
    }
}
