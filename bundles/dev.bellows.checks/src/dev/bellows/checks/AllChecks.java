package dev.bellows.checks;

import dev.bellows.audio.rules.AudioChecker;
import dev.bellows.audio.rules.EventNameChecker;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.rules.ResourceChecker;
import dev.bellows.script.check.ScriptChecker;
import java.util.List;

/** Every checker that Bellows has. */
public final class AllChecks {
    private AllChecks() {}

    public static ProjectCheck of(Project project) {
        return new ProjectCheck(
                project,
                List.of(new ResourceChecker(), new ScriptChecker(), new AudioChecker(), new EventNameChecker()));
    }
}
