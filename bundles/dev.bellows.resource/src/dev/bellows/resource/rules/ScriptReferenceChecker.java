package dev.bellows.resource.rules;

import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.SourceFile;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the {@code "{GUID}path"} strings in the scripts of Reforger mods, in active and inactive branches alike. */
final class ScriptReferenceChecker implements FileType {
    private static final Pattern COMMENT_OR_STRING = Pattern.compile("//.*+|/\\*|\"((?:[^\"\\\\\\r\\n]++|\\\\.)*+)\"?");

    /** A string without an extension is only the start of a name that the script puts together. */
    private static final Pattern WHOLE_NAME = Pattern.compile("\\{\\w++}[^%\\\\]*\\.\\w++");

    @Override
    public String name() {
        return "resource names in scripts";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("c");
    }

    @Override
    public Set<String> dependsOn() {
        return ResourceReferences.DEPENDS_ON;
    }

    @Override
    public boolean accepts(SourceFile file) {
        Project project = ProjectSource.of(file).project();
        return project.dialect() == Dialect.REFORGER
                && project.modLoading(file.location())
                        .filter(mod -> !mod.isGame())
                        .isPresent();
    }

    @Override
    public void check(SourceFile file, Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        String text = source.text();
        ResourceReferences references = new ResourceReferences(source.project(), source.file());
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
                references.check(string, next.start(), at - next.start()).ifPresent(source::report);
            }
        }
    }
}
