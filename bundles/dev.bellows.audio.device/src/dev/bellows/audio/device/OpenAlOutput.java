package dev.bellows.audio.device;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.output.SoundDevices.Feed;
import dev.bellows.audio.engine.output.SoundOutput;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Optional;

/**
 * One device with one source, whose buffer is a callback. The feed so runs on OpenAL's own mixing thread, at that
 * thread's priority and with no queue of ours to add to the latency.
 */
final class OpenAlOutput implements SoundOutput {
    private static final int ALC_FREQUENCY = 0x1007;
    private static final int ALC_CONNECTED = 0x313;
    private static final int ALC_DEVICE_LATENCY_SOFT = 0x1601;
    private static final int ALC_HRTF_SOFT = 0x1992;
    private static final int ALC_OUTPUT_LIMITER_SOFT = 0x199A;
    private static final int AL_BUFFER = 0x1009;
    private static final int AL_DIRECT_CHANNELS_SOFT = 0x1033;
    private static final int AL_REMIX_UNMATCHED_SOFT = 2;
    private static final int AL_FORMAT_STEREO_FLOAT32 = 0x10011;
    private static final int FRAME_BYTES = 2 * Float.BYTES;
    private static final int MOST_FRAMES = 1024;

    /** Pointers come as plain numbers, because a segment would be an allocation. Every supported system has 64 bits. */
    private static final FunctionDescriptor CALLBACK = FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_INT);

    private static final MemorySegment ALL_MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    private final OpenAl al;
    private final MemorySegment device;
    private final MemorySegment context;
    private final String name;
    private final Feed feed;
    private final Arena arena = Arena.ofShared();
    private final float[] interleaved = new float[2 * MOST_FRAMES];
    private Optional<MixingPriority> unclaimedPriority = MixingPriority.ofThisSystem();
    private volatile boolean broken;
    private boolean closed;

    /** Takes over an open device, and closes it on failure. */
    OpenAlOutput(OpenAl al, MemorySegment device, String name, Feed feed) throws NoDeviceException {
        this.al = al;
        this.device = device;
        this.name = name;
        this.feed = feed;
        MemorySegment attributes = arena.allocateFrom(
                JAVA_INT, ALC_FREQUENCY, SoundDevices.SAMPLE_RATE, ALC_HRTF_SOFT, 0, ALC_OUTPUT_LIMITER_SOFT, 0, 0);
        context = al.pointer("alcCreateContext", device, attributes);
        if (context.address() == 0 || !start()) {
            close();
            throw new NoDeviceException("the sound device '" + name + "' refuses to play");
        }
    }

    private boolean start() {
        try {
            al.call("alcSetThreadContext", context);
            MethodHandle supply = MethodHandles.lookup().bind(this, "supply", CALLBACK.toMethodType());
            MemorySegment callback = Linker.nativeLinker().upcallStub(supply, CALLBACK, arena);
            int buffer = al.generate("alGenBuffers");
            al.call(
                    "alBufferCallbackSOFT",
                    buffer,
                    AL_FORMAT_STEREO_FLOAT32,
                    SoundDevices.SAMPLE_RATE,
                    callback,
                    MemorySegment.NULL);
            int source = al.generate("alGenSources");
            al.call("alSourcei", source, AL_DIRECT_CHANNELS_SOFT, AL_REMIX_UNMATCHED_SOFT);
            al.call("alSourcei", source, AL_BUFFER, buffer);
            // Links the copying code here, where taking a few milliseconds is not heard.
            MemorySegment.copy(interleaved, 0, arena.allocate(FRAME_BYTES), JAVA_FLOAT_UNALIGNED, 0, 2);
            al.call("alSourcePlay", source);
            boolean playing = al.integer("alGetError") == 0;
            al.call("alcSetThreadContext", MemorySegment.NULL);
            return playing;
        } catch (ReflectiveOperationException | UnsupportedOperationException unsupported) {
            return false;
        }
    }

    /** The callback. Whatever escapes from it ends the whole process, so a failure counts as a lost device. */
    int supply(long unused, long destination, int bytes) {
        try {
            if (unclaimedPriority.isPresent()) {
                unclaimedPriority.get().raise();
                unclaimedPriority = Optional.empty();
            }
            for (int done = 0; done < bytes / FRAME_BYTES; done += MOST_FRAMES) {
                int frames = Math.min(MOST_FRAMES, bytes / FRAME_BYTES - done);
                feed.fill(interleaved, frames);
                long address = destination + (long) done * FRAME_BYTES;
                MemorySegment.copy(interleaved, 0, ALL_MEMORY, JAVA_FLOAT_UNALIGNED, address, 2 * frames);
            }
            return bytes;
        } catch (Throwable failure) {
            broken = true;
            return 0;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public synchronized boolean isConnected() {
        if (closed || broken) {
            return false;
        }
        try (Arena scratch = Arena.ofConfined()) {
            MemorySegment connected = scratch.allocateFrom(JAVA_INT, 1);
            al.call("alcGetIntegerv", device, ALC_CONNECTED, 1, connected);
            return connected.get(JAVA_INT, 0) != 0;
        }
    }

    @Override
    public synchronized double latencySeconds() {
        if (!isConnected()) {
            return 0;
        }
        try (Arena scratch = Arena.ofConfined()) {
            MemorySegment nanoseconds = scratch.allocate(JAVA_LONG);
            al.call("alcGetInteger64vSOFT", device, ALC_DEVICE_LATENCY_SOFT, 1, nanoseconds);
            return nanoseconds.get(JAVA_LONG, 0) / 1e9;
        }
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (context.address() != 0) {
            al.call("alcDestroyContext", context);
        }
        al.call("alcCloseDevice", device);
        arena.close();
    }
}
