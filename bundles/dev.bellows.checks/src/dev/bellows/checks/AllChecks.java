package dev.bellows.checks;

import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.resource.check.Checker;
import dev.bellows.resource.check.CheckerSource;
import dev.bellows.resource.check.FileTypeChecker;
import dev.bellows.resource.check.GuardedFileType;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.rules.ResourceChecker;
import dev.bellows.resource.rules.ScriptReferenceChecker;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.resources.AttributeKeys;
import java.util.ArrayList;
import java.util.List;

/** The checkers of all plug-ins, ours among them, after those of scripts and resources, on which the others build. */
public final class AllChecks {
    private AllChecks() {}

    public static ProjectCheck of(Project project) {
        return of(project, new ScriptChecker());
    }

    /** With a script checker that the caller goes on using. */
    public static ProjectCheck of(Project project, ScriptChecker scripts) {
        return of(project, scripts, Plugins.installed());
    }

    public static ProjectCheck of(Project project, ScriptChecker scripts, Plugins plugins) {
        List<Checker> checkers = new ArrayList<>(
                List.of(scripts, new ResourceChecker(new AttributeKeys(scripts)), new ScriptReferenceChecker()));
        checkers.addAll(plugins.<Checker, Checker>all(
                plugin -> plugin instanceof CheckerSource source ? source.checkers(scripts) : List.of(),
                Contribution::value));
        GuardedFileType.all(plugins).forEach(type -> checkers.add(new FileTypeChecker(type)));
        return new ProjectCheck(project, checkers);
    }
}
