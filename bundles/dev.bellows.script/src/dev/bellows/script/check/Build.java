package dev.bellows.script.check;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ScriptModule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways that a game compiles scripts. Each checked file belongs to one of them. */
enum Build {
    /** The game itself, which leaves out the editor's modules. They are read only to say where a name is declared. */
    GAME,
    /** The editor, which compiles the game's modules too, with its own flag. */
    WORKBENCH;

    private static final String WORKBENCH_FLAG = "WORKBENCH";
    private static final List<String> DAYZ_FEATURES = List.of("FEATURE_NETWORK_RECONCILIATION", "FEATURE_CURSOR");
    private static final Pattern VERSION = Pattern.compile("(\\d+)\\.(\\d+).*");

    /** The build whose flags a module's files are checked with. */
    static Build of(ScriptModule module, Set<String> defines) {
        return isEditors(module.name()) && !defines.contains(WORKBENCH_FLAG) ? WORKBENCH : GAME;
    }

    static boolean isEditors(String module) {
        return module.startsWith("workbench");
    }

    /** The flags at the start of a module: the project's, and those that the engine sets on a PC. */
    Set<String> flags(Project project, ScriptModule module) {
        Set<String> flags = new HashSet<>(project.defines());
        if (flags.stream().noneMatch(flag -> flag.startsWith("PLATFORM_"))) {
            flags.add("PLATFORM_WINDOWS");
        }
        if (this == WORKBENCH || isEditors(module.name())) {
            flags.add(WORKBENCH_FLAG);
            flags.add(project.dialect() == Dialect.DAYZ ? "DIAG" : "ENABLE_DIAG");
        }
        if (project.dialect() == Dialect.DAYZ) {
            flags.addAll(DAYZ_FEATURES);
        }
        Matcher version = VERSION.matcher(project.gameVersion().orElse(""));
        if (project.dialect() == Dialect.DAYZ && version.matches()) {
            flags.add("DAYZ_" + version.group(1) + "_" + version.group(2));
        }
        return Set.copyOf(flags);
    }
}
