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

    /** Messages say what to do and scripts have long names, which takes more room than the platform gives them. */
    private static final double[] SHARES_OF_COLUMNS = {0.62, 0.2, 0.08};

    public ProblemList() {
        super(ID);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        treeIn(parent).ifPresent(tree -> {
            tree.addListener(SWT.Resize, _ -> shareWidth(tree));
            tree.addListener(SWT.DefaultSelection, event -> {
                if (event.item != null && event.item.getData() instanceof MarkerItem item) {
                    explainIfFileless(item.getMarker());
                }
            });
        });
    }

    private static void shareWidth(Tree tree) {
        for (int i = 0; i < Math.min(SHARES_OF_COLUMNS.length, tree.getColumnCount()); i++) {
            tree.getColumn(i).setWidth((int) (tree.getSize().x * SHARES_OF_COLUMNS[i]));
        }
    }

    @Override
    protected void setContentDescription(@Nullable String summary) {
        super.setContentDescription("1 items".equals(summary) ? "1 item" : summary);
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
