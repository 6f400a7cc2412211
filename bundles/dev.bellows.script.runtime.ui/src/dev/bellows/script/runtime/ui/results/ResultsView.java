package dev.bellows.script.runtime.ui.results;

import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.testing.Coverage;
import dev.bellows.script.runtime.testing.TestCase;
import dev.bellows.script.runtime.testing.TestResult;
import dev.bellows.script.runtime.ui.Sources;
import dev.bellows.script.runtime.ui.launch.LaunchSettings;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.shell.UiThread;
import dev.bellows.ui.shell.Views;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** Shows the latest run of tests as it goes, and runs it or parts of it again. */
@NonNullByDefault({})
public final class ResultsView extends ViewPart {
    public static final String ID = "dev.bellows.script.runtime.ui.results";
    private static final Color GOOD = new Color(63, 166, 92);
    private static final Color BAD = new Color(217, 72, 72);
    private static final int REFRESH_MILLIS = 100;

    private final ResultTree rows = new ResultTree();
    private final AtomicBoolean refreshIsDue = new AtomicBoolean();
    private final Action again = action("Run Again", "run", () -> launch(List.of(), mode()));
    private final Action againFailed = action("Run Failed Tests Again", "again-failed", () -> launch(failed(), mode()));
    private final Action stop = action("Stop", "stop", this::stop);
    private final Action failuresOnly = action("Show Only Failures", "failed", this::refresh);
    private final Action withCoverage = action("Show Coverage", "coverage", this::refresh);
    private Label summary;
    private Canvas bar;
    private SashForm halves;
    private TreeViewer tree;
    private ResultDetail detail;
    private CoverageMarks marks;
    private List<Coverage.FileLines> marked = List.of();
    private boolean failureShown;

    public static void show(TestSession session) {
        Views.reveal(Sources.page(), ID);
        if (Sources.page().findView(ID) instanceof ResultsView view) {
            view.follow(session);
        }
    }

    private static Action action(String name, String icon, Runnable work) {
        return new Action(name, Icons.of(ResultsView.class, icon)) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .spacing(0, 3)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(parent);
        summary = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).applyTo(summary);
        bar = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 4).applyTo(bar);
        bar.addPaintListener(event -> paintBar(event.gc));
        halves = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        tree = new TreeViewer(halves, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        tree.setUseHashlookup(true);
        tree.setContentProvider(rows);
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(rows));
        tree.addSelectionChangedListener(_ -> showDetail());
        tree.addDoubleClickListener(_ -> openSelected());
        detail = new ResultDetail(halves, place -> show(place.file(), place.line()));
        halves.setMaximizedControl(tree.getControl());
        marks = new CoverageMarks();
        failuresOnly.setChecked(false);
        withCoverage.setChecked(false);
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        List.of(again, againFailed, stop).forEach(tools::add);
        tools.add(new Separator());
        List.of(failuresOnly, withCoverage).forEach(tools::add);
        createMenu();
        refresh();
    }

    private void createMenu() {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(_ -> {
            List<String> patterns = selectedPatterns();
            if (!patterns.isEmpty()) {
                menu.add(action("&Run", "run", () -> launch(patterns, ILaunchManager.RUN_MODE)));
                menu.add(action("&Debug", "debug", () -> launch(patterns, ILaunchManager.DEBUG_MODE)));
            }
        });
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
    }

    private void follow(TestSession session) {
        if (rows.session != null) {
            rows.session.onChange(() -> {});
        }
        rows.session = session;
        failureShown = false;
        tree.setInput(session);
        Tree control = tree.getTree();
        session.onChange(() -> {
            if (!refreshIsDue.getAndSet(true)) {
                UiThread.later(control, () -> control.getDisplay().timerExec(REFRESH_MILLIS, this::refresh));
            }
        });
        refresh();
    }

    private void refresh() {
        refreshIsDue.set(false);
        TestSession session = rows.session;
        if (tree.getTree().isDisposed()) {
            return;
        }
        again.setEnabled(session != null && session.isOver());
        againFailed.setEnabled(again.isEnabled() && !failed().isEmpty());
        stop.setEnabled(session != null && !session.isOver());
        summary.setText(summaryOf(session));
        if (session == null) {
            return;
        }
        rows.failuresOnly = failuresOnly.isChecked();
        rows.withCoverage = withCoverage.isChecked();
        Set<Object> known =
                Arrays.stream(tree.getTree().getItems()).map(TreeItem::getData).collect(Collectors.toSet());
        tree.refresh();
        session.suites().stream()
                .filter(suite -> !known.contains(suite))
                .forEach(suite -> tree.expandToLevel(suite, 1));
        session.results().stream()
                .filter(result -> result.isFailure() && !failureShown)
                .findFirst()
                .ifPresent(first -> {
                    failureShown = true;
                    tree.setSelection(new StructuredSelection(first.test()), true);
                });
        showDetail();
        bar.redraw();
        List<Coverage.FileLines> wanted = rows.withCoverage ? session.coverage() : List.of();
        if (wanted != marked) {
            marked = wanted;
            marks.show(wanted, session.begun());
        }
    }

    private static String summaryOf(TestSession session) {
        if (session == null) {
            return "Right-click a script, a folder or a mod, and choose Run As > Script Tests.";
        }
        List<TestResult> results = session.results();
        if (!session.isOver()) {
            return "Running: " + results.size() + " of " + session.size();
        }
        if (session.size() == 0) {
            return "No test was run. The Console says why.";
        }
        return (results.size() < session.size() ? "Stopped after " : "") + TestResult.summary(results);
    }

    private void paintBar(GC canvas) {
        TestSession session = rows.session;
        if (session != null && session.size() > 0) {
            Rectangle area = bar.getClientArea();
            canvas.setBackground(failed().isEmpty() ? GOOD : BAD);
            canvas.fillRectangle(0, 0, area.width * session.results().size() / session.size(), area.height);
        }
    }

    private Optional<TestResult> selectedResult() {
        return tree.getStructuredSelection().getFirstElement() instanceof TestCase test
                ? rows.session.resultOf(test)
                : Optional.empty();
    }

    private void showDetail() {
        detail.show(selectedResult());
        halves.setMaximizedControl(selectedResult().isPresent() ? null : tree.getControl());
    }

    /** A failure opens where it happened, and any other test at its declaration. */
    private void openSelected() {
        Object row = tree.getStructuredSelection().getFirstElement();
        if (row instanceof TestCase test) {
            Location place = selectedResult().stream()
                    .flatMap(result -> result.trace().stream())
                    .filter(frame -> frame.file() != null)
                    .findFirst()
                    .orElse(test.place());
            show(place.file(), place.line());
        } else if (row instanceof Coverage.FileLines file) {
            show(
                    file.file(),
                    file.hits().entrySet().stream()
                            .min(Map.Entry.comparingByValue())
                            .orElseThrow()
                            .getKey());
        } else if (row != null) {
            tree.setExpandedState(row, !tree.getExpandedState(row));
        }
    }

    private void show(Path file, int line) {
        if (file != null) {
            Sources.show(Sources.seenFrom(rows.session.launched(), file), line);
        }
    }

    private static String patternOf(TestCase test) {
        return test.suite().matches("\\w+") ? test.suite() + "." + test.declaredName() : test.declaredName();
    }

    private List<String> failed() {
        return rows.session.results().stream()
                .filter(TestResult::isFailure)
                .map(result -> patternOf(result.test()))
                .toList();
    }

    private List<String> selectedPatterns() {
        return tree.getStructuredSelection().stream()
                .flatMap(row -> row instanceof String suite ? rows.session.testsOf(suite).stream() : Stream.of(row))
                .filter(TestCase.class::isInstance)
                .map(test -> patternOf((TestCase) test))
                .toList();
    }

    private String mode() {
        return rows.session.launch().getLaunchMode();
    }

    /** With no patterns, the same tests as last time. */
    private void launch(List<String> patterns, String mode) {
        try {
            ILaunchConfiguration last = rows.session.launch().getLaunchConfiguration();
            DebugUITools.launch(patterns.isEmpty() ? last : LaunchSettings.narrowed(last, patterns), mode);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    private void stop() {
        try {
            rows.session.launch().terminate();
        } catch (DebugException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    @Override
    public void setFocus() {
        tree.getControl().setFocus();
    }

    @Override
    public void dispose() {
        if (marks != null) {
            marks.dispose();
        }
        super.dispose();
    }
}
