package dev.bellows.script.runtime.ui.results;

import dev.bellows.script.runtime.testing.Coverage;
import dev.bellows.script.runtime.testing.TestCase;
import dev.bellows.ui.shell.Icons;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;

/** The suites and tests of a session, and below them the covered files. A suite is its name. */
@NonNullByDefault({})
final class ResultTree extends LabelProvider
        implements ITreeContentProvider, DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    /** The row that holds the covered files. */
    static final Object COVERAGE = new Object();

    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());
    private final Map<String, ImageDescriptor> icons = new HashMap<>();
    TestSession session;
    boolean failuresOnly;
    boolean withCoverage;

    @Override
    public Object[] getElements(Object input) {
        List<Object> rows = new ArrayList<>(session.suites());
        rows.removeIf(suite -> !hasChildren(suite));
        if (withCoverage && !session.coverage().isEmpty()) {
            rows.add(COVERAGE);
        }
        return rows.toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (parent instanceof String suite) {
            return session.testsOf(suite).stream()
                    .filter(test -> !failuresOnly || session.hasFailed(test))
                    .toArray();
        }
        return parent == COVERAGE ? session.coverage().toArray() : new Object[0];
    }

    @Override
    public Object getParent(Object row) {
        return row instanceof TestCase test ? test.suite() : null;
    }

    @Override
    public boolean hasChildren(Object row) {
        return getChildren(row).length > 0;
    }

    @Override
    public StyledString getStyledText(Object row) {
        return switch (row) {
            case String suite ->
                labelled(suite, Integer.toString(session.testsOf(suite).size()));
            case TestCase test ->
                labelled(
                        test.name(),
                        session.resultOf(test)
                                .map(result -> result.time().toMillis() + " ms")
                                .orElse(""));
            case Coverage.FileLines file ->
                labelled(file.file().getFileName().toString(), Coverage.summary(List.of(file)));
            default -> labelled("Coverage", Coverage.summary(session.coverage()));
        };
    }

    private static StyledString labelled(String name, String note) {
        return new StyledString(name).append("  " + note, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object row) {
        String name = switch (row) {
            case TestCase test -> stateOf(test);
            case String suite -> {
                List<String> states =
                        session.testsOf(suite).stream().map(this::stateOf).toList();
                yield Stream.of("error", "failed", "running", "waiting", "passed")
                        .filter(states::contains)
                        .findFirst()
                        .orElse("skipped");
            }
            default -> "coverage";
        };
        return images.get(icons.computeIfAbsent(name, _ -> Icons.of(ResultTree.class, name)));
    }

    private String stateOf(TestCase test) {
        return session.resultOf(test)
                .map(result -> result.outcome().name().toLowerCase(Locale.ROOT))
                .orElse(session.isRunning(test) ? "running" : "waiting");
    }

    @Override
    public void dispose() {
        images.dispose();
    }
}
