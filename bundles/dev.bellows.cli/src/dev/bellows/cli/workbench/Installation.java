package dev.bellows.cli.workbench;

import dev.bellows.cli.terminal.CannotRunException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folder of a built product, which holds {@code cli/}, {@code plugins/} and the launch scripts. */
record Installation(Path folder) {
    static Installation ofThisProgram() {
        try {
            Path jar = Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Installation(jar.resolve("../..").normalize());
        } catch (URISyntaxException e) {
            throw new CannotRunException("cannot find the folder that Bellows is installed in: " + e.getMessage());
        }
    }

    List<String> workbenchCommand(Path workspace) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + folder.resolve("cli/workbench.options"));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Bellows"));
        }
        command.add("-Dbellows.example="
                + System.getenv()
                        .getOrDefault(
                                "BELLOWS_EXAMPLE",
                                folder.resolve("examples/outpost").toString()));
        String options = System.getenv().getOrDefault("BELLOWS_JAVA_OPTIONS", "");
        if (!options.isBlank()) {
            command.addAll(List.of(options.strip().split("\\s+")));
        }
        command.addAll(List.of("-jar", equinoxLauncher().toString(), "-data", workspace.toString()));
        return command;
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
