package dev.bellows.audio.engine.remote;

import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.output.SoundOutput;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** A host process whose devices take sound by a timer. The default device is absent if the argument says so. */
record MockHost(boolean hasDefault) implements SoundDevices {
    public static void main(String[] arguments) throws IOException {
        PlayerHost.serve(new MockHost(Boolean.parseBoolean(arguments[0])));
        System.exit(0);
    }

    @Override
    public List<String> names() {
        System.out.println("what a plug-in might print");
        return List.of("Headset");
    }

    @Override
    public SoundOutput open(String name, Feed feed) throws NoDeviceException {
        if (name.equals("Hanging")) {
            new CompletableFuture<>().join();
        }
        if (name.isEmpty() ? !hasDefault : !names().contains(name)) {
            throw new NoDeviceException("no device '" + name + "'");
        }
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        float[] interleaved = new float[2 * 480];
        timer.scheduleAtFixedRate(() -> feed.fill(interleaved, 480), 0, 10, TimeUnit.MILLISECONDS);
        return new Output(name, timer);
    }

    private record Output(String name, ScheduledExecutorService timer) implements SoundOutput {
        @Override
        public boolean isConnected() {
            return true;
        }

        @Override
        public double latencySeconds() {
            return 0;
        }

        @Override
        public void close() {
            timer.close();
        }
    }
}
