package dev.bellows.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A private PulseAudio server with one device that plays to nowhere, and a recording of it: mono floats at 48 kHz. */
public final class NullSink implements AutoCloseable {
    public static final int RATE = 48_000;

    private static final long PATIENCE_NANOS = 20_000_000_000L;

    private final Path folder;
    private final List<Process> processes = new ArrayList<>();

    /** Starts the server, with its socket and all its files in the folder, and returns once it is being recorded. */
    public NullSink(Path folder) throws IOException {
        this.folder = folder;
        Files.deleteIfExists(socket());
        try {
            start(
                    "server.log",
                    "pulseaudio",
                    "-n",
                    "--daemonize=no",
                    "--exit-idle-time=-1",
                    "--use-pid-file=no",
                    "-L",
                    "module-native-protocol-unix auth-anonymous=1 socket=" + socket(),
                    "-L",
                    "module-null-sink sink_name=nowhere format=float32le norewinds=1 rate=" + RATE);
            await(() -> Files.exists(socket()));
            start(
                    "heard.raw",
                    "parec",
                    "-d",
                    "nowhere.monitor",
                    "--latency-msec=10",
                    "--format=float32le",
                    "--channels=1",
                    "--rate=" + RATE);
            await(() -> frames() > 0);
        } catch (IOException | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    /** Whether the programs that it needs are on the path. */
    public static boolean isAvailable() {
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
        return Stream.of("pulseaudio", "parec")
                .allMatch(program -> Stream.of(folders).anyMatch(each -> new File(each, program).canExecute()));
    }

    private Path socket() {
        return folder.resolve("socket");
    }

    /** The variables under which a process plays here and nowhere else, whether or not the server is running. */
    public static Map<String, String> environment(Path folder) {
        return Map.of(
                "PULSE_SERVER",
                "unix:" + folder.resolve("socket"),
                "ALSOFT_DRIVERS",
                "pulse",
                "HOME",
                folder.toString(),
                "XDG_CONFIG_HOME",
                folder.toString(),
                "XDG_RUNTIME_DIR",
                folder.toString(),
                "DBUS_SESSION_BUS_ADDRESS",
                "disabled:",
                "DBUS_SYSTEM_BUS_ADDRESS",
                "disabled:");
    }

    private void start(String output, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment(folder));
        builder.environment().remove("DISPLAY");
        builder.redirectOutput(folder.resolve(output).toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        processes.add(builder.start());
    }

    /** Waits for something that the server or a process playing on it should bring about. */
    public static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IllegalStateException("waited in vain for the sound server");
            }
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** How many frames have been recorded. */
    public long frames() {
        return folder.resolve("heard.raw").toFile().length() / Float.BYTES;
    }

    /** The value that was recorded last. */
    public float latest() throws IOException {
        ByteBuffer value = ByteBuffer.allocate(Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel file = FileChannel.open(folder.resolve("heard.raw"))) {
            file.read(value, (frames() - 1) * Float.BYTES);
        }
        return value.getFloat(0);
    }

    public float[] recording() {
        try {
            byte[] bytes = Files.readAllBytes(folder.resolve("heard.raw"));
            float[] audio = new float[bytes.length / Float.BYTES];
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer()
                    .get(audio);
            return audio;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        for (Process process : processes.reversed()) {
            process.destroy();
            process.onExit().join();
        }
    }
}
