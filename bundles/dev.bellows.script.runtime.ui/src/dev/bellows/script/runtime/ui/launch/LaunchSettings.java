package dev.bellows.script.runtime.ui.launch;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.script.runtime.launch.Goal;
import dev.bellows.script.runtime.launch.RunOptions;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.testing.TestFilter;
import dev.bellows.script.runtime.ui.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.IDebugUIConstants;

/**
 * What a launch configuration says.
 *
 * @param path a script, or for tests also a folder
 * @param target the function to run, or for tests the patterns of their names, parted by spaces
 * @param defines preprocessor flags, parted by spaces
 * @param timeout in seconds
 */
public record LaunchSettings(boolean tests, String path, String target, String defines, int seed, int timeout) {
    static final String SCRIPT_TYPE = "dev.bellows.script.runtime.ui.script";
    static final String TESTS_TYPE = "dev.bellows.script.runtime.ui.tests";
    private static final String KEY = "dev.bellows.";

    static LaunchSettings standard(boolean tests, String path) {
        return new LaunchSettings(tests, path, tests ? "" : "main", "", 0, RunOptions.DEFAULT_SECONDS);
    }

    public static LaunchSettings of(ILaunchConfiguration stored) throws CoreException {
        LaunchSettings standard = standard(stored.getType().getIdentifier().equals(TESTS_TYPE), "");
        return new LaunchSettings(
                standard.tests,
                stored.getAttribute(KEY + "path", standard.path),
                stored.getAttribute(KEY + "target", standard.target),
                stored.getAttribute(KEY + "defines", standard.defines),
                stored.getAttribute(KEY + "seed", standard.seed),
                stored.getAttribute(KEY + "timeout", standard.timeout));
    }

    void storeIn(ILaunchConfigurationWorkingCopy copy) {
        copy.setAttribute(KEY + "version", 1);
        copy.setAttribute(KEY + "path", path);
        copy.setAttribute(KEY + "target", target);
        copy.setAttribute(KEY + "defines", defines);
        copy.setAttribute(KEY + "seed", seed);
        copy.setAttribute(KEY + "timeout", timeout);
    }

    /** A launch of only some of a configuration's tests, which is not kept. */
    public static ILaunchConfiguration narrowed(ILaunchConfiguration stored, List<String> patterns)
            throws CoreException {
        ILaunchConfigurationWorkingCopy copy = stored.copy(stored.getName());
        copy.setAttribute(KEY + "target", String.join(" ", patterns));
        copy.setAttribute(IDebugUIConstants.ATTR_PRIVATE, true);
        return copy;
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("[\\s,]+"));
    }

    Goal goal() {
        return tests
                ? new Goal.Tests(new TestFilter(words(target), Optional.of(Path.of(path))))
                : new Goal.Entry(target.strip());
    }

    /** Tests are run in their whole mod, so that coverage takes in what they test. */
    ScriptRun prepare(Progress progress) throws ProjectException {
        Path location = Path.of(path);
        Project seen = Sources.seenFrom(location, location).project();
        Path root = seen.modOf(location)
                .filter(mod -> tests && !mod.isLoose())
                .map(Mod::location)
                .orElse(location);
        List<String> flags = new ArrayList<>(seen.options().defines());
        flags.addAll(words(defines));
        List<Path> folders = new ArrayList<>(seen.options().with());
        seen.paths().stream().filter(Files::isDirectory).forEach(folders::add);
        return new ScriptRun(
                Project.open(root, seen.options().withDefines(flags).withDependenciesIn(folders)),
                new RunOptions(seed, Duration.ofSeconds(Math.max(0, timeout)), Optional.empty()),
                progress);
    }
}
