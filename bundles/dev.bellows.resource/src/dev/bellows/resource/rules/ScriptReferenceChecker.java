package dev.bellows.resource.rules;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.check.BorrowedFilesChecker;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the {@code "{GUID}path"} strings in the scripts of Reforger mods, in active and inactive branches alike. */
public final class ScriptReferenceChecker extends BorrowedFilesChecker {
    private static final Pattern COMMENT_OR_STRING = Pattern.compile("//.*+|/\\*|\"((?:[^\"\\\\\\r\\n]++|\\\\.)*+)\"?");

    /** A string without an extension is only the start of a name that the script puts together. */
    private static final Pattern WHOLE_NAME = Pattern.compile("\\{\\w++}[^%\\\\]*\\.\\w++");

    public ScriptReferenceChecker() {
        super("Checking resource names");
    }

    @Override
    public List<ResourceFile> files(Project project) {
        return project.scriptModules().stream()
                .flatMap(module -> module.layers().stream())
                .filter(layer -> !layer.mod().isGame() && project.dialect() == Dialect.REFORGER)
                .flatMap(layer -> layer.files().stream())
                .filter(file -> project.isChecked(file.location()))
                .toList();
    }

    @Override
    protected boolean reads(Project project, ResourceFile file) {
        return files(project).stream().anyMatch(script -> script.location().equals(file.location()));
    }

    @Override
    protected List<Problem> problems(Project project, ResourceFile file, SourceText source) {
        String text = source.text();
        List<Problem> problems = new ArrayList<>();
        ResourceReferences references = new ResourceReferences(project, file);
        Matcher next = COMMENT_OR_STRING.matcher(text);
        int last = text.lastIndexOf("\"{");
        int at = 0;
        while (at <= last && next.find(at)) {
            at = next.end();
            String string = next.group(1);
            if (next.group().equals("/*")) {
                int close = text.indexOf("*/", at);
                at = close < 0 ? text.length() : close + 2;
            } else if (string != null && WHOLE_NAME.matcher(string).matches()) {
                references.check(string, next.start(), at - next.start()).ifPresent(problems::add);
            }
        }
        return problems;
    }

    @Override
    protected boolean affectsOthers(ResourceFile changed) {
        return ResourceReferences.dependOn(changed);
    }
}
