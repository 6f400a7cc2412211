package dev.bellows.resource.rules;

import dev.bellows.api.Plugin;
import dev.bellows.api.files.FileType;
import java.util.List;
import java.util.Set;

/** Adds the checks of text resources and configs, and declares the rules for files and projects. */
public final class ResourcePlugin implements Plugin {
    @Override
    public List<FileType> fileTypes() {
        return List.of(new ResourceChecker(), new ScriptReferenceChecker());
    }

    @Override
    public Set<String> ruleIds() {
        return Set.of(
                "binary-resource",
                "config-syntax",
                "damaged-file",
                "duplicate-guid",
                "file-too-large",
                "invalid-settings",
                "lfs-pointer",
                "merge-conflict",
                "missing-dependency",
                "missing-resource",
                "mixed-games",
                "moved-resource",
                "no-game-data",
                "no-game-resources",
                "not-in-module",
                "not-text",
                "plugin-failure",
                "resource-syntax",
                "unreadable-file",
                "unreadable-project");
    }
}
