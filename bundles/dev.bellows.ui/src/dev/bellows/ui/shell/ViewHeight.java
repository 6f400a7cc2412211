package dev.bellows.ui.shell;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.ui.IWorkbenchPart;

/** Moves the sash beside a view, as the user could, for a view that is of little use in a low pane. */
public final class ViewHeight {
    /** What the platform takes a pane to weigh that has no weight of its own. */
    private static final int USUAL_WEIGHT = 10_000;

    private final IWorkbenchPart view;
    private final double share;
    private boolean taken;
    private Runnable undo = () -> {};

    /** @param share of the height that the view's pane divides with those above and below it; less than 1 */
    public ViewHeight(IWorkbenchPart view, double share) {
        this.view = view;
        this.share = share;
    }

    /** Makes the view's pane at least as high as its share. Once taken, the sash is the user's to move. */
    public void take() {
        if (taken) {
            return;
        }
        taken = true;
        MPart part = view.getSite().getService(MPart.class);
        MUIElement pane = part.getCurSharedRef() == null ? part : part.getCurSharedRef();
        for (; pane.getParent() != null; pane = pane.getParent()) {
            if ((MUIElement) pane.getParent() instanceof MPartSashContainer sash && !sash.isHorizontal()) {
                grow(pane, sash.getChildren());
                return;
            }
        }
    }

    /** Puts the sash back, unless the user has moved it since. */
    public void giveBack() {
        undo.run();
        undo = () -> {};
        taken = false;
    }

    private void grow(MUIElement pane, List<? extends MUIElement> panes) {
        int others = panes.stream()
                .filter(other -> other != pane && other.isToBeRendered() && other.isVisible())
                .mapToInt(ViewHeight::weightOf)
                .sum();
        int before = weightOf(pane);
        int wanted = (int) (others * share / (1 - share));
        if (before < wanted) {
            pane.setContainerData(Integer.toString(wanted));
            undo = () -> {
                if (weightOf(pane) == wanted) {
                    pane.setContainerData(Integer.toString(before));
                }
            };
        }
    }

    private static int weightOf(MUIElement pane) {
        String weight = pane.getContainerData();
        return weight != null && weight.matches("\\d{1,8}") ? Integer.parseInt(weight) : USUAL_WEIGHT;
    }
}
