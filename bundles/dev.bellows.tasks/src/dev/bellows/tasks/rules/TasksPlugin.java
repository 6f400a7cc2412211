package dev.bellows.tasks.rules;

import dev.bellows.api.Plugin;
import dev.bellows.api.files.FileType;
import dev.bellows.api.script.ScriptRule;
import java.util.List;
import java.util.Set;

/** Adds the checks and diagrams of tasks. */
public final class TasksPlugin implements Plugin {
    @Override
    public List<FileType> fileTypes() {
        return List.of(new TaskFiles());
    }

    @Override
    public List<ScriptRule> scriptRules() {
        return List.of(new ChangeAroundTheSystem());
    }

    @Override
    public Set<String> ruleIds() {
        return Set.of(
                "assignees-on-parent",
                "double-counted-progress",
                "duplicate-task-id",
                "empty-owner-list",
                "empty-task-id",
                "game-may-differ",
                "nested-base-task",
                "not-exported",
                "overwritten-by-link",
                "scenario-failed",
                "task-changed-directly",
                "task-nested-too-deep",
                "task-nobody-can-see",
                "task-nobody-can-take",
                "task-plan-syntax",
                "task-plan-version",
                "unknown-cast-member",
                "unknown-task",
                "visible-to-no-assignee");
    }
}
