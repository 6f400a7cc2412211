package dev.bellows.core.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.api.Plugin;
import dev.bellows.api.commands.Command;
import dev.bellows.api.commands.Invocation;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class PluginsTest {
    @TempDir
    Path folder;

    public static final class Sound implements Plugin {
        @Override
        public List<Command> commands() {
            return List.of(new Named("hello"), new Named("hello"), new Named("--odd"));
        }
    }

    public static final class ThrowsAtStart implements Plugin {
        public ThrowsAtStart() {
            throw new IllegalStateException("no licence");
        }
    }

    public static final class ThrowsAtDoor implements Plugin {
        @Override
        public List<Command> commands() {
            throw new AbstractMethodError("too old");
        }
    }

    private record Named(String name) implements Command {
        @Override
        public String summary() {
            return "";
        }

        @Override
        public int run(Invocation invocation) {
            return FINE;
        }
    }

    private Path bundle(String place, String id, String... classNames) throws IOException {
        Path jar = folder.resolve(place);
        Files.createDirectories(jar.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            zip.write(("Bundle-SymbolicName: " + id + ";singleton:=true\nBundle-Version: 1.2.3\n").getBytes());
            zip.putNextEntry(new ZipEntry(Declaration.FILE));
            zip.write(("# A comment\r\n" + String.join("\r\n", classNames)).getBytes());
        }
        return jar;
    }

    private List<Origin> installed(List<String> faults) {
        return InstalledBundles.declarations(folder, getClass().getClassLoader(), faults::add).stream()
                .map(Declaration::origin)
                .toList();
    }

    @Test
    void whatFailsIsNamedAndLeftOutAndTheRestWorks() throws IOException {
        URL[] jars = {
            bundle("a.jar", "org.a", ThrowsAtStart.class.getName(), "org.a.Gone", String.class.getName())
                    .toUri()
                    .toURL(),
            bundle("b.jar", "org.b", ThrowsAtDoor.class.getName()).toUri().toURL(),
            bundle("c.jar", "org.c", Sound.class.getName()).toUri().toURL()
        };
        try (URLClassLoader loader = new URLClassLoader(jars, getClass().getClassLoader())) {
            Plugins plugins = Plugins.on(loader);
            assertEquals(Set.of("hello"), GuardedCommand.all(plugins).keySet());
            GuardedCommand.all(plugins);
            assertEquals(
                    List.of(
                            "the plug-in org.a failed while starting: java.lang.IllegalStateException",
                            "the plug-in org.a failed while starting: java.lang.ClassCastException",
                            "the plug-in org.a failed while starting: java.lang.ClassNotFoundException",
                            "the plug-in org.b failed while listing what it adds: java.lang.AbstractMethodError",
                            "the plug-in org.c failed while describing what it adds: java.lang.IllegalArgumentException",
                            "the plug-in org.c cannot add the command 'hello', which org.c has"),
                    plugins.faults().stream()
                            .map(fault -> fault.replaceFirst("(Exception|Error):.*", "$1"))
                            .toList());
        }
    }

    @Test
    void inAProductTheConfiguredBundlesCountAndStockOnesAreNotOpened() throws IOException {
        bundle("plugins/added one.jar", "org.added", "org.added.Main");
        bundle("plugins/removed.jar", "org.removed", "org.removed.Main");
        Path elsewhere = bundle("far away/far.jar", "org.far", "org.far.Main");
        Files.writeString(folder.resolve("plugins/broken.jar"), "no zip");
        Files.writeString(Files.createDirectories(folder.resolve("cli")).resolve("stock-bundles.txt"), "org.stock\n");
        Files.writeString(
                Files.createDirectories(folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator"))
                        .resolve("bundles.info"),
                """
                #version=1
                org.stock,1.0.0,plugins/absent.jar,4,false
                org.broken,1.0.0,plugins/broken.jar,4,false
                org.added,1.2.3,plugins/added%%20one.jar,4,false
                org.far,1.2.3,%s,4,false
                """.formatted(elsewhere.toUri()));
        List<String> faults = new ArrayList<>();
        assertEquals(List.of(new Origin("org.added", "1.2.3"), new Origin("org.far", "1.2.3")), installed(faults));
        assertEquals(1, faults.size());
        assertTrue(faults.getFirst().contains("broken.jar cannot be read"), faults.getFirst());
    }

    @Test
    void aPluginFindsALibraryAmongTheStockBundles() throws Exception {
        bundle("plugins/a.jar", "org.a", Sound.class.getName());
        Path library = Path.of(
                Test.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Files.writeString(Files.createDirectories(folder.resolve("cli")).resolve("stock-bundles.txt"), "library\n");
        Files.writeString(
                Files.createDirectories(folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator"))
                        .resolve("bundles.info"),
                "org.a,1.2.3,plugins/a.jar,4,false\nlibrary,1.0.0," + library.toUri() + ",4,false\n");
        Declaration.Loader loader = InstalledBundles.declarations(folder, ClassLoader.getPlatformClassLoader(), _ -> {})
                .getFirst()
                .loader();
        assertEquals(Test.class.getName(), loader.load(Test.class.getName()).getName());
    }

    @Test
    void theCommandLineAloneTakesTheJarsOfItsFolder() throws IOException {
        bundle("cli/plugins/a.jar", "org.a", "org.a.Main");
        assertEquals(List.of(new Origin("org.a", "1.2.3")), installed(new ArrayList<>()));
    }
}
