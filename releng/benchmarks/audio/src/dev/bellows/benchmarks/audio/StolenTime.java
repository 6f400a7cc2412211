package dev.bellows.benchmarks.audio;

import dev.bellows.testing.NullSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.locks.LockSupport;

/** Notes, along a recording, how long the host of a virtual machine has kept the processors from it. */
final class StolenTime {
    private static final int STEAL_FIELD = 8;
    private static final int TICK_MILLISECONDS = 10;
    private static final long ROUND_NANOS = 50_000_000;
    private static final int AROUND_FRAMES = NullSink.RATE / 5;

    private final NavigableMap<Long, Long> ticksByFrame = new ConcurrentSkipListMap<>();

    void follow(NullSink sink) {
        ticksByFrame.put(Long.MIN_VALUE, ticks());
        Thread.ofPlatform().daemon().start(() -> {
            while (true) {
                ticksByFrame.put(sink.frames(), ticks());
                LockSupport.parkNanos(ROUND_NANOS);
            }
        });
    }

    private static long ticks() {
        try {
            return Long.parseLong(Files.readString(Path.of("/proc/stat")).split("\\s+", STEAL_FIELD + 2)[STEAL_FIELD]);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Within a fifth of a second of a frame, all processors together. */
    long millisecondsAround(long frame) {
        return TICK_MILLISECONDS
                * (ticksByFrame.floorEntry(frame + AROUND_FRAMES).getValue()
                        - ticksByFrame.floorEntry(frame - AROUND_FRAMES).getValue());
    }
}
