package dev.bellows.audio.device;

import dev.bellows.api.Plugin;
import dev.bellows.audio.engine.remote.PlayerHost;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.FlatClassPath;
import dev.bellows.core.plugins.Plugins;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The process that mixes the workbench's sound and plays it on this machine's devices. */
public final class SoundProcess {
    private static final List<String> OPTIONS = List.of(
            // Standard output carries the reports.
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:-UsePerfData",
            "--enable-native-access=ALL-UNNAMED",
            "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
            // Its pauses do not grow with the decoded samples.
            "-XX:+UseZGC",
            "-XX:-ZProactive",
            "-XX:SoftMaxHeapSize=192m",
            // More voices fit in the processor's caches.
            "-XX:+UseCompactObjectHeaders");

    private SoundProcess() {}

    public static void main(String[] arguments) throws IOException {
        PlayerHost.serve(new OpenAlDevices());
        // A plug-in may have started threads.
        System.exit(0);
    }

    /** Starts it with this program's Java, and with those of its plug-ins that have to do with sound. */
    public static Process start() throws IOException {
        List<Class<?>> needed = new ArrayList<>(List.of(SoundProcess.class));
        for (Contribution<Plugin> plugin : Plugins.installed().plugins()) {
            if (addsSound(plugin)) {
                needed.add(plugin.value().getClass());
            }
        }
        return java(FlatClassPath.of(needed), SoundProcess.class).start();
    }

    /** Runs a class on this program's Java, with the options that sound is mixed under. */
    public static ProcessBuilder java(String classPath, Class<?> main) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        command.addAll(List.of("-cp", classPath, main.getName()));
        return new ProcessBuilder(command);
    }

    private static boolean addsSound(Contribution<Plugin> plugin) {
        Plugins alone = new Plugins(List.of(plugin));
        return !(alone.all(Plugin::effects).isEmpty()
                && alone.all(Plugin::audioNodes).isEmpty()
                && alone.all(Plugin::signalNodes).isEmpty()
                && alone.all(Plugin::audioClasses).isEmpty());
    }
}
