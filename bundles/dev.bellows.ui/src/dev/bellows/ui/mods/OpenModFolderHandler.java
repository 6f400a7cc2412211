package dev.bellows.ui.mods;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** File &gt; Open Mod Folder. Asks for the folder unless the command's parameter names it. */
public final class OpenModFolderHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        String folder = event.getParameter("folder");
        if (folder == null) {
            DirectoryDialog dialog = new DirectoryDialog(HandlerUtil.getActiveShell(event), SWT.SHEET);
            dialog.setText("Open Mod Folder");
            dialog.setMessage("Choose a mod, or a folder of several. Bellows adds no files to it.");
            folder = dialog.open();
        }
        if (folder != null) {
            new OpenPathJob(Path.of(folder)).schedule();
        }
        return null;
    }
}
