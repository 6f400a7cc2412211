package dev.bellows.cli.workbench;

import dev.bellows.cli.terminal.CannotRunException;
import java.io.File;
import java.nio.file.Path;

/**
 * Refuses the places that Java and Eclipse would mistake for others, since they put paths into addresses without escaping
 * them. Mods can lie anywhere.
 */
public final class UnusableFolders {
    private UnusableFolders() {}

    /** Java reads nothing but classes from a jar below a folder whose name ends in {@code !}. */
    public static void refuseForJava(String jar) {
        if (new File(jar).getAbsolutePath().contains("!" + File.separator)) {
            throw new CannotRunException("Java cannot run " + jar
                    + " from below a folder whose name ends in '!'; move Bellows or rename that folder");
        }
    }

    static void refuseForEclipse(Path installation) {
        for (String sign : new String[] {"#", "%"}) {
            if (installation.toString().contains(sign)) {
                throw new CannotRunException("Eclipse cannot start from " + installation + ", whose path has a '" + sign
                        + "'; move Bellows or rename that folder");
            }
        }
    }

    static void refuseAsWorkspace(Path workspace) {
        if (workspace.toString().contains("#")) {
            throw new CannotRunException("cannot keep the workbench's settings in " + workspace
                    + ", whose path has a '#'; BELLOWS_HOME names another folder");
        }
    }
}
