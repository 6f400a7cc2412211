package dev.bellows.cli.plugins;

import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.workbench.Installation;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs p2's director on the product, as Help > Install New Software would change it. */
final class Director {
    /** p2 calls a feature by its id and this. */
    private static final String GROUP = ".feature.group";

    /** A line of a listing: an id, and its version. */
    private static final Pattern LISTED = Pattern.compile("(\\S+)\\.feature\\.group[=/]\\S+");

    /** The command line is assembled from these by the build, so p2 must not exchange them. */
    private static final Set<String> PRODUCT = Set.of("dev.bellows.feature", "dev.bellows.platform.feature");

    private static final String LOGGED = "!MESSAGE ";
    private static final int MOST_LINES = 10;

    private final Installation installation;

    Director(Installation installation) {
        this.installation = installation;
    }

    static URI repositoryAt(String site) {
        if (site.matches("(https?|file|jar):.*")) {
            try {
                return new URI(site);
            } catch (URISyntaxException e) {
                throw new CannotRunException(site + " is no address: " + e.getReason());
            }
        }
        Path path = Path.of(site).toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            throw new CannotRunException(site + " does not exist");
        }
        // The director splits its argument at commas.
        String uri = path.toUri().toASCIIString().replace(",", "%2C");
        return URI.create(Files.isDirectory(path) ? uri : "jar:" + uri + "!/");
    }

    Set<String> featuresOf(URI repository) throws IOException, InterruptedException {
        return features(run("-repository", repository.toString(), "-list", "Q:group"));
    }

    Set<String> removableFeatures() throws IOException, InterruptedException {
        return features(run("-listInstalledRoots"));
    }

    /** Replaces the versions that are installed already, in the same transaction. */
    void install(URI repository, List<String> features) throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of("-repository", repository.toString(), "-installIU", units(features)));
        List<String> replaced = isAnyUnpacked(features)
                ? removableFeatures().stream().filter(features::contains).toList()
                : List.of();
        if (!replaced.isEmpty()) {
            arguments.addAll(List.of("-uninstallIU", units(replaced)));
        }
        run(arguments.toArray(String[]::new));
    }

    /** Spares a first installation one start of p2. */
    private boolean isAnyUnpacked(List<String> features) throws IOException {
        try (Stream<Path> folders = Files.list(installation.folder().resolve("features"))) {
            return folders.map(folder -> folder.getFileName().toString())
                    .anyMatch(name -> features.stream().anyMatch(feature -> name.startsWith(feature + "_")));
        }
    }

    void remove(String feature) throws IOException, InterruptedException {
        run("-uninstallIU", feature + GROUP);
    }

    private static String units(List<String> features) {
        return features.stream().map(feature -> feature + GROUP).collect(Collectors.joining(","));
    }

    private static Set<String> features(List<String> listing) {
        return listing.stream()
                .map(LISTED::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1))
                .filter(id -> !PRODUCT.contains(id))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private List<String> run(String... arguments) throws IOException, InterruptedException {
        List<String> command = installation.applicationCommand("org.eclipse.equinox.p2.director");
        if (!Files.isWritable(installation.folder().resolve("configuration"))) {
            throw new CannotRunException(
                    "plug-ins are installed into " + installation.folder() + ", which you cannot write to");
        }
        command.add("-consoleLog");
        command.addAll(List.of(arguments));
        Process director = new ProcessBuilder(command).redirectErrorStream(true).start();
        director.getOutputStream().close();
        List<String> lines;
        try (BufferedReader output = director.inputReader()) {
            lines = output.lines().toList();
        }
        if (director.waitFor() != 0) {
            throw new CannotRunException("the plug-ins are as they were; p2 says:" + explanation(lines));
        }
        return lines;
    }

    /** The messages that the director logged, or if there are none, the last that it printed. */
    private static String explanation(List<String> lines) {
        List<String> logged = lines.stream()
                .filter(line -> line.startsWith(LOGGED))
                .map(line -> line.substring(LOGGED.length()).strip())
                .distinct()
                .limit(MOST_LINES)
                .toList();
        return (logged.isEmpty() ? lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size()) : logged)
                .stream().map(line -> System.lineSeparator() + "  " + line).collect(Collectors.joining());
    }
}
