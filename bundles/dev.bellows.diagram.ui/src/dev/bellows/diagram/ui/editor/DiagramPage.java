package dev.bellows.diagram.ui.editor;

import dev.bellows.diagram.ui.CanvasActions;
import dev.bellows.diagram.ui.CanvasCommands;
import dev.bellows.diagram.ui.DiagramCanvas;
import dev.bellows.diagram.ui.DiagramHost;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.shell.UiThread;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPartSite;

/** The Diagram tab: a tool bar, a line for notices, and the canvas. */
final class DiagramPage {
    private final Composite control;
    private final ToolBarManager toolBar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    private final Link notice;
    private final DiagramCanvas canvas;
    private final CanvasCommands commands;
    private Runnable noticeAction = () -> {};

    DiagramPage(Composite parent, IWorkbenchPartSite site, DiagramHost host) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(toolBar.createControl(control));
        notice = new Link(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(8, 2)
                .exclude(true)
                .applyTo(notice);
        notice.addListener(SWT.Selection, _ -> noticeAction.run());
        canvas = new DiagramCanvas(control, host);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.setEmptyText("Reading...");
        commands = new CanvasCommands(site, canvas);
        canvas.onSelection(_ -> refresh());
        canvas.addListener(SWT.FocusIn, _ -> UiThread.later(canvas, this::refresh));
    }

    /** Asks the commands again whether they are possible. */
    void refresh() {
        commands.refresh();
    }

    void contribute(DiagramEditor<?> editor) {
        CanvasActions.addTo(commands, canvas);
        CommandItems items = new CommandItems(editor.getSite(), commands);
        MenuManager menu = new MenuManager();
        items.add(toolBar, "add", "arrange", "|", "fit", "zoomOut", "zoomIn", "|");
        items.add(menu, "add", "open", "connect", "disconnect", "ports", "|");
        editor.contribute(commands, toolBar, menu);
        menu.add(new Separator());
        items.add(menu, "org.eclipse.ui.edit.delete", "|", "org.eclipse.ui.edit.findReplace", "arrange", "fit");
        toolBar.update(true);
        canvas.setMenu(menu.createContextMenu(canvas));
        canvas.addDisposeListener(_ -> {
            menu.dispose();
            toolBar.dispose();
        });
    }

    void setNotice(String message, Runnable action) {
        noticeAction = action;
        String text = message.isEmpty() ? "" : Texts.literal(message).replace('<', '‹') + " <a>Show the source</a>";
        if (!text.equals(notice.getText())) {
            notice.setText(text);
            notice.setVisible(!message.isEmpty());
            ((GridData) notice.getLayoutData()).exclude = message.isEmpty();
            control.layout();
        }
    }

    Control control() {
        return control;
    }

    DiagramCanvas canvas() {
        return canvas;
    }

    CanvasCommands commands() {
        return commands;
    }
}
