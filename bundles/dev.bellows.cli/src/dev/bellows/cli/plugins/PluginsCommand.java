package dev.bellows.cli.plugins;

import dev.bellows.api.Plugin;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.cli.workbench.Installation;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bellows plugins}. */
@Command(name = "plugins", description = "Lists, installs and removes plug-ins.")
public final class PluginsCommand {
    private final Terminal terminal;

    PluginsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "list", description = "Lists the plug-ins, with what each adds.")
    int list() {
        Plugins plugins = Plugins.installed();
        for (Contribution<Plugin> plugin : plugins.plugins()) {
            Origin origin = plugin.origin();
            List<String> adds = new ArrayList<>();
            Plugins alone = new Plugins(List.of(plugin));
            alone.onFault(plugins::report);
            Doors.of(alone)
                    .forEach((door, count) ->
                            adds.add(count + " " + door + (count == 1 ? "" : door.endsWith("s") ? "es" : "s")));
            terminal.out().println((origin.id() + " " + origin.version() + "  " + String.join(", ", adds)).strip());
        }
        return plugins.faults().isEmpty() ? ExitStatus.FINE : ExitStatus.FAULTS;
    }

    @Command(
            name = "install",
            description = "Installs or updates features from an update site. They run with all your rights.")
    int install(
            @Parameters(index = "0", paramLabel = "SITE", description = "A folder, a zip file or an address.")
                    String site,
            @Parameters(
                            index = "1..*",
                            arity = "0..*",
                            paramLabel = "FEATURE",
                            description = "The ids of features; otherwise all of the site's.")
                    @Nullable
                    List<String> named)
            throws IOException, InterruptedException {
        Director director = new Director(Installation.ofThisProgram());
        URI repository = Director.repositoryAt(site);
        Set<String> offered = director.featuresOf(repository);
        List<String> features = named == null
                ? List.copyOf(offered)
                : named.stream()
                        .map(name -> pick(name, offered, "the site has"))
                        .toList();
        if (features.isEmpty()) {
            throw new CannotRunException(site + " offers no feature besides those of Bellows itself");
        }
        director.install(repository, features);
        features.forEach(feature -> terminal.out().println("Installed " + feature + "."));
        return ExitStatus.FINE;
    }

    @Command(name = "remove", description = "Removes an installed feature.")
    int remove(@Parameters(paramLabel = "FEATURE", description = "Its id, with or without '.feature'.") String name)
            throws IOException, InterruptedException {
        Director director = new Director(Installation.ofThisProgram());
        String feature = pick(name, director.removableFeatures(), "you can remove");
        director.remove(feature);
        terminal.out().println("Removed " + feature + ".");
        return ExitStatus.FINE;
    }

    private static String pick(String name, Set<String> features, String lead) {
        return Stream.of(name, name + ".feature")
                .filter(features::contains)
                .findFirst()
                .orElseThrow(() -> new CannotRunException("there is no feature " + name + "; " + lead + " "
                        + (features.isEmpty() ? "none" : String.join(", ", features))));
    }
}
