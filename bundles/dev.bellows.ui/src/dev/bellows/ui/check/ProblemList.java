package dev.bellows.ui.check;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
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
        widenMessages(parent);
    }

    /** Messages say what to do, which takes more room than the platform gives them. */
    private static void widenMessages(Control control) {
        if (control instanceof Tree tree) {
            tree.addListener(SWT.Resize, _ -> {
                TreeColumn messages = tree.getColumn(0);
                messages.setWidth((int) (tree.getSize().x * SHARE_OF_MESSAGE));
            });
        } else if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(ProblemList::widenMessages);
        }
    }
}
