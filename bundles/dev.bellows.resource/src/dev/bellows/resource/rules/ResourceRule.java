package dev.bellows.resource.rules;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.text.ResourceDocument;
import java.util.List;

/** A rule of another domain for text resources, which {@link ResourceChecker} runs on the tree that it has read anyway. */
public interface ResourceRule {
    /** Does the slow work that these files have in common, before any of them is checked. */
    void prepare(Project project, List<ResourceFile> files, Progress progress);

    /** The findings in a resource that has no syntax error. Several threads call it at once. */
    List<Problem> check(Project project, ResourceFile file, ResourceDocument document);

    /** Whether a change to this file, which may be deleted, can change the findings in resources. */
    boolean dependsOn(ResourceFile changed);
}
