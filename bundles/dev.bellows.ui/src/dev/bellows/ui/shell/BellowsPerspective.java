package dev.bellows.ui.shell;

import dev.bellows.ui.check.ProblemList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files and outline on the left, problems below, and properties on the right once a diagram needs them. */
public final class BellowsPerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.19f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.55f, "files").addView(IPageLayout.ID_OUTLINE);
        layout.createPlaceholderFolder("properties", IPageLayout.RIGHT, 0.73f, editors)
                .addPlaceholder(IPageLayout.ID_PROP_SHEET);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.69f, editors);
        bottom.addView(ProblemList.ID);
        // Other bundles place their views beside this one.
        bottom.addPlaceholder(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addPlaceholder("*");
    }
}
