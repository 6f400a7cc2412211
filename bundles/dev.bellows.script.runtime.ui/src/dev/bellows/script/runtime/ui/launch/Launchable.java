package dev.bellows.script.runtime.ui.launch;

import dev.bellows.core.text.SourceText;
import dev.bellows.ui.mods.ModProjects;
import java.io.IOException;
import java.util.regex.Pattern;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The property {@code dev.bellows.script.runtime.ui.runs}: whether a resource offers a {@code script} or {@code tests}. */
@NonNullByDefault({})
public final class Launchable extends PropertyTester {
    private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\(");
    private static final Pattern TEST = Pattern.compile("[\\[,]\\s*\\w*Test\\s*\\(|\\bAdd(Init|Frame)Test\\b");
    private static final Pattern SUITE = Pattern.compile("\\bclass\\s+\\w+\\s*(:|extends\\s)\\s*\\w*Suite");

    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        boolean tests = "tests".equals(expected);
        if (!(receiver instanceof IFile file)) {
            return tests && receiver instanceof IContainer folder && folder.isAccessible();
        }
        if (!"c".equalsIgnoreCase(file.getFileExtension())) {
            return false;
        }
        try {
            String text = SourceText.read(ModProjects.pathOf(file)).text();
            boolean hasTests = TEST.matcher(text).find() || SUITE.matcher(text).find();
            return tests ? hasTests : !hasTests || MAIN.matcher(text).find();
        } catch (IOException _) {
            return false;
        }
    }
}
