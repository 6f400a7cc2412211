package dev.bellows.ui.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.ui.library.GameFolders;
import dev.bellows.ui.mods.ModProjects;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Diagnostics as the workspace's problem markers. Call within a workspace operation. */
public final class Markers {
    public static final String TYPE = "dev.bellows.ui.problem";

    /** The attribute that holds the rule's id. */
    public static final String RULE = "rule";

    /** More than this in one file would only slow the editor down. The gravest are kept. */
    private static final int MOST = 500;

    private Markers() {}

    /** Replaces the markers of a resource, unless they already say the same. */
    static void update(IResource resource, List<Diagnostic> diagnostics) throws CoreException {
        if (!resource.exists()) {
            return;
        }
        Set<Map<String, Object>> present = new HashSet<>();
        for (IMarker marker : resource.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
            present.add(new HashMap<>(marker.getAttributes()));
        }
        if (!present.equals(new HashSet<>(attributes(resource, diagnostics)))) {
            replace(resource, diagnostics);
        }
    }

    static void replace(IResource resource, List<Diagnostic> diagnostics) throws CoreException {
        if (resource.exists()) {
            resource.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Map<String, Object> attributes : attributes(resource, diagnostics)) {
                resource.createMarker(TYPE, attributes);
            }
        }
    }

    private static List<Map<String, Object>> attributes(IResource resource, List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .limit(MOST)
                .map(diagnostic -> attributes(resource, diagnostic))
                .toList();
    }

    private static Map<String, Object> attributes(IResource resource, Diagnostic diagnostic) {
        Problem problem = diagnostic.problem();
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.MESSAGE, GameFolders.withoutOptions(problem.message()) + " [" + problem.rule() + "]");
        attributes.put(RULE, problem.rule());
        attributes.put(
                IMarker.SEVERITY,
                switch (problem.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case INFO -> IMarker.SEVERITY_INFO;
                });
        if (resource.getType() != IResource.FILE) {
            boolean elsewhere = !diagnostic.file().equals(ModProjects.pathOf(resource));
            attributes.put(IMarker.LOCATION, elsewhere ? diagnostic.file() + ":" + diagnostic.start() : "folder");
            return attributes;
        }
        attributes.put(IMarker.LINE_NUMBER, diagnostic.start().line());
        if (problem.offset() > 0 || problem.length() > 0) {
            // Something has to be underlined where something is missing: the character before.
            int start = problem.length() == 0 ? problem.offset() - 1 : problem.offset();
            attributes.put(IMarker.CHAR_START, start);
            attributes.put(IMarker.CHAR_END, start + Math.max(1, problem.length()));
        }
        return attributes;
    }
}
