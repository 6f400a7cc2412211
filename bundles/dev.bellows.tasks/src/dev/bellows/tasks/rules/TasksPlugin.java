package dev.bellows.tasks.rules;

import dev.bellows.api.Plugin;
import dev.bellows.api.files.FileType;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.resource.check.Checker;
import dev.bellows.resource.check.CheckerSource;
import java.util.List;

/** Adds the checks and diagrams of tasks. */
public final class TasksPlugin implements Plugin, CheckerSource {
    @Override
    public List<FileType> fileTypes() {
        return List.of(new TaskTrees());
    }

    @Override
    public List<ScriptRule> scriptRules() {
        return List.of(new ChangeAroundTheSystem());
    }

    @Override
    public List<Checker> checkers(Checker scripts) {
        return List.of(new TaskChecker());
    }
}
