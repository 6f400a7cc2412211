package dev.bellows.ui.check;

import dev.bellows.ui.library.ModGameDataPage;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.markers.MarkerItem;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The Problems view as one list, gravest first. The platform's own hides every problem in a collapsed group. */
public final class ProblemList extends MarkerSupportView {
    public static final String ID = "dev.bellows.ui.problems";

    private static final double SHARE_OF_MESSAGE = 0.68;

    public ProblemList() {
        super(ID);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        treeIn(parent).ifPresent(tree -> {
            // Messages say what to do, which takes more room than the platform gives them.
            tree.addListener(SWT.Resize, _ -> tree.getColumn(0).setWidth((int) (tree.getSize().x * SHARE_OF_MESSAGE)));
            tree.addListener(SWT.DefaultSelection, event -> {
                if (event.item != null && event.item.getData() instanceof MarkerItem item) {
                    explainIfFileless(item.getMarker());
                }
            });
        });
    }

    /** A problem of a whole mod has no editor to open, and its message is often longer than the column. */
    private void explainIfFileless(@Nullable IMarker marker) {
        if (marker == null || marker.getResource().getType() == IResource.FILE) {
            return;
        }
        String[] buttons = {"Game Data...", IDialogConstants.CLOSE_LABEL};
        Shell shell = getSite().getShell();
        String message = marker.getAttribute(IMarker.MESSAGE, "");
        if (MessageDialog.open(
                        MessageDialog.INFORMATION, shell, marker.getResource().getName(), message, SWT.NONE, buttons)
                == 0) {
            ModGameDataPage.open(shell, marker.getResource().getProject());
        }
    }

    private static Optional<Tree> treeIn(Control control) {
        return switch (control) {
            case Tree tree -> Optional.of(tree);
            case Composite parent ->
                Arrays.stream(parent.getChildren())
                        .flatMap(child -> treeIn(child).stream())
                        .findFirst();
            default -> Optional.empty();
        };
    }
}
