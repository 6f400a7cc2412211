package dev.bellows.ui.check;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;

/** Sorts by severity alone, so that file and line decide the rest. The platform's column goes on by the alphabet. */
@NonNullByDefault({})
public final class MessageColumn extends MarkerField {
    @Override
    public String getValue(MarkerItem item) {
        return item.getAttributeValue(IMarker.MESSAGE, "");
    }

    @Override
    public int compare(MarkerItem one, MarkerItem other) {
        return Integer.compare(severityOf(other), severityOf(one));
    }

    @Override
    public void update(ViewerCell cell) {
        super.update(cell);
        String image = switch (severityOf((MarkerItem) cell.getElement())) {
            case IMarker.SEVERITY_ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
            case IMarker.SEVERITY_WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
            default -> ISharedImages.IMG_OBJS_INFO_TSK;
        };
        cell.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
    }

    private static int severityOf(MarkerItem item) {
        return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
    }
}
