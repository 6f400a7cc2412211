package dev.bellows.cli.workbench;

import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.core.io.ProductFolder;
import dev.bellows.core.io.UserFolders;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folder of a built product, which holds {@code cli/}, {@code plugins/} and the launch scripts. */
public record Installation(Path folder) {
    public static Installation ofThisProgram() {
        return new Installation(ProductFolder.find()
                .orElseThrow(() -> new CannotRunException("cannot find the folder that Bellows is installed in")));
    }

    /** The start of a command that runs an Eclipse application with no window and no workspace. */
    public List<String> applicationCommand(String application) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(java(), "-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED"));
        command.addAll(usersOptions());
        command.addAll(equinox("@none"));
        command.addAll(List.of("-application", application));
        return command;
    }

    private static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private static List<String> usersOptions() {
        String options = System.getenv().getOrDefault("BELLOWS_JAVA_OPTIONS", "");
        return options.isBlank() ? List.of() : List.of(options.strip().split("\\s+"));
    }

    List<String> workbenchCommand(Path workspace) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(java());
        command.add("@" + folder.resolve("cli/workbench.options"));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Bellows"));
        }
        command.addAll(WorkbenchClasses.options(folder, UserFolders.cache()));
        Path example = Path.of(System.getenv()
                .getOrDefault(
                        "BELLOWS_EXAMPLE", folder.resolve("examples/outpost").toString()));
        command.add("-Dbellows.example=" + ExampleMod.editable(example, workspace.resolveSibling("examples/outpost")));
        // The manual lies two folders above the example, in a checkout and in a package.
        command.add("-Dbellows.manual=" + example.resolve("../..").normalize());
        command.add("-Dbellows.version=" + Installation.class.getPackage().getImplementationVersion());
        command.addAll(usersOptions());
        command.addAll(equinox(workspace.toString()));
        return command;
    }

    /** Left to itself, a launcher from Java's class archive would run the product in which that was recorded. */
    private List<String> equinox(String workspace) throws IOException {
        UnusableFolders.refuseForEclipse(folder);
        return List.of(
                "-jar",
                equinoxLauncher().toString(),
                "-install",
                folder.toString(),
                "-configuration",
                ProductFolder.configurationOf(folder).toString(),
                "-data",
                workspace);
    }

    private Path equinoxLauncher() throws IOException {
        Path plugins = folder.resolve("plugins");
        if (Files.isDirectory(plugins)) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
                for (Path jar : jars) {
                    return jar;
                }
            }
        }
        throw new CannotRunException("this copy of Bellows has only the command line; see 'bellows --help'");
    }
}
