package dev.bellows.ui.welcome;

import dev.bellows.ui.manual.Manual;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.shell.ReadOnlyEditor;
import dev.bellows.ui.shell.ScrolledForm;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Two columns of first steps, in the editor area. */
public final class WelcomePage extends ReadOnlyEditor {
    static final String ID = "dev.bellows.ui.welcome";

    private final List<Link> links = new ArrayList<>();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        ScrolledForm form = new ScrolledForm(parent, 2);
        Composite body = form.body();
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(32, 18)
                .spacing(32, 16)
                .applyTo(body);
        form.wide(banner(body), SWT.DEFAULT);
        List<Step> own = new ArrayList<>(Step.towardsOwnMod());
        Manual.installed().map(Step::reading).ifPresent(own::add);
        Welcome.example().ifPresent(example -> column(body, "Try it on the example mod", Step.on(example)));
        column(body, "Work on your own", own);
        form.reflow();
    }

    private static Control banner(Composite parent) {
        Composite banner = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(banner);
        ResourceManager resources = new LocalResourceManager(JFaceResources.getResources(), banner);
        Label logo = new Label(banner, SWT.NONE);
        logo.setImage(resources.create(Icons.of(WelcomePage.class, "bellows-medium")));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        paragraph(banner, "Bellows")
                .setFont(resources.create(JFaceResources.getDefaultFontDescriptor()
                        .setStyle(SWT.BOLD)
                        .increaseHeight(9)));
        paragraph(banner, "Check, test and hear your Arma Reforger or DayZ mod with no game running.");
        return banner;
    }

    private void column(Composite parent, String heading, List<Step> steps) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        paragraph(column, heading).setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        for (Step step : steps) {
            Link link = new Link(column, SWT.NONE);
            link.setText("<a>" + step.title() + "</a>");
            link.addListener(SWT.Selection, _ -> step.action().accept(getSite().getPage()));
            GridDataFactory.swtDefaults().indent(0, 10).applyTo(link);
            links.add(link);
            paragraph(column, step.advice());
        }
    }

    private static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(label);
        return label;
    }

    @Override
    public void setFocus() {
        links.getFirst().setFocus();
    }
}
