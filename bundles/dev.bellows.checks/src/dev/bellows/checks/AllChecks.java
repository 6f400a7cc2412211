package dev.bellows.checks;

import dev.bellows.audio.rules.AudioChecker;
import dev.bellows.audio.rules.EventNameChecker;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.rules.ResourceChecker;
import dev.bellows.resource.rules.ScriptReferenceChecker;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.resources.AttributeKeys;
import dev.bellows.tasks.rules.TaskChecker;
import java.util.List;

/** Every checker that Bellows has. */
public final class AllChecks {
    private AllChecks() {}

    public static ProjectCheck of(Project project) {
        return of(project, new ScriptChecker());
    }

    /** With a script checker that the caller goes on using. */
    public static ProjectCheck of(Project project, ScriptChecker scripts) {
        return new ProjectCheck(
                project,
                List.of(
                        scripts,
                        new ResourceChecker(new AttributeKeys(scripts)),
                        new ScriptReferenceChecker(),
                        new AudioChecker(),
                        new EventNameChecker(),
                        new TaskChecker()));
    }
}
