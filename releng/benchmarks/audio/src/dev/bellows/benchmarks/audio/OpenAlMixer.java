package dev.bellows.benchmarks.audio;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.bellows.audio.device.OpenAl;
import dev.bellows.audio.engine.output.SoundDevices;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.stream.IntStream;

/**
 * The crowd in OpenAL Soft's own mixer, on a loopback device. It gets its best conditions: float samples, its own
 * block size, plain stereo panning, and no sends, limiter or HRTF.
 */
final class OpenAlMixer implements Contestant {
    private static final int ALC_FREQUENCY = 0x1007;
    private static final int ALC_MONO_SOURCES = 0x1010;
    private static final int ALC_FLOAT_SOFT = 0x1406;
    private static final int ALC_STEREO_SOFT = 0x1501;
    private static final int ALC_FORMAT_CHANNELS_SOFT = 0x1990;
    private static final int ALC_FORMAT_TYPE_SOFT = 0x1991;
    private static final int ALC_HRTF_SOFT = 0x1992;
    private static final int ALC_OUTPUT_LIMITER_SOFT = 0x199A;
    private static final int ALC_MAX_AUXILIARY_SENDS = 0x20003;
    private static final int AL_PITCH = 0x1003;
    private static final int AL_POSITION = 0x1004;
    private static final int AL_LOOPING = 0x1007;
    private static final int AL_BUFFER = 0x1009;
    private static final int AL_GAIN = 0x100A;
    private static final int AL_SAMPLE_OFFSET = 0x1025;
    private static final int AL_NUM_RESAMPLERS_SOFT = 0x1210;
    private static final int AL_SOURCE_RESAMPLER_SOFT = 0x1212;
    private static final int AL_RESAMPLER_NAME_SOFT = 0x1213;
    private static final int AL_FORMAT_MONO_FLOAT32 = 0x10010;
    private static final int AL_DIRECT_FILTER = 0x20005;
    private static final int AL_FILTER_TYPE = 0x8001;
    private static final int AL_FILTER_LOWPASS = 1;
    private static final int AL_LOWPASS_GAINHF = 2;

    private static final MethodHandle RENDER = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.ofVoid(ValueLayout.ADDRESS, ValueLayout.ADDRESS, JAVA_INT));

    private final Arena arena = Arena.ofAuto();
    private final MemorySegment output = arena.allocate(JAVA_FLOAT, 2 * FRAMES);
    private final OpenAl al;
    private final MemorySegment device;
    private final MemorySegment renderSamples;

    OpenAlMixer(OpenAl al, int voices, String resampler) {
        this.al = al;
        device = al.pointer("alcLoopbackOpenDeviceSOFT", MemorySegment.NULL);
        renderSamples = al.pointer("alcGetProcAddress", device, arena.allocateFrom("alcRenderSamplesSOFT"));
        int[] attributes = {
            ALC_FREQUENCY,
            SoundDevices.SAMPLE_RATE,
            ALC_FORMAT_CHANNELS_SOFT,
            ALC_STEREO_SOFT,
            ALC_FORMAT_TYPE_SOFT,
            ALC_FLOAT_SOFT,
            ALC_MONO_SOURCES,
            voices,
            ALC_MAX_AUXILIARY_SENDS,
            0,
            ALC_HRTF_SOFT,
            0,
            ALC_OUTPUT_LIMITER_SOFT,
            0,
            0,
            0
        };
        al.call(
                "alcMakeContextCurrent",
                al.pointer("alcCreateContext", device, arena.allocateFrom(JAVA_INT, attributes)));
        int[] buffers = IntStream.range(0, Crowd.SAMPLES).map(this::buffer).toArray();
        int filter = al.generate("alGenFilters");
        al.call("alFilteri", filter, AL_FILTER_TYPE, AL_FILTER_LOWPASS);
        al.call("alFilterf", filter, AL_LOWPASS_GAINHF, 0.1f);
        int resamplerIndex = resampler(resampler);
        for (int voice = 0; voice < voices; voice++) {
            play(voice, buffers[voice % Crowd.SAMPLES], filter, resamplerIndex);
        }
        int error = al.integer("alGetError");
        if (error != 0) {
            throw new IllegalStateException("OpenAL refused the scene with error " + error);
        }
    }

    private int buffer(int number) {
        int buffer = al.generate("alGenBuffers");
        MemorySegment audio = arena.allocateFrom(JAVA_FLOAT, Crowd.sample(number));
        al.call("alBufferData", buffer, AL_FORMAT_MONO_FLOAT32, audio, (int) audio.byteSize(), Crowd.SAMPLE_RATE);
        return buffer;
    }

    private int resampler(String name) {
        return IntStream.range(0, al.integer("alGetInteger", AL_NUM_RESAMPLERS_SOFT))
                .filter(index -> al.pointer("alGetStringiSOFT", AL_RESAMPLER_NAME_SOFT, index)
                        .reinterpret(Long.MAX_VALUE)
                        .getString(0)
                        .equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("OpenAL has no resampler " + name));
    }

    private void play(int voice, int buffer, int filter, int resampler) {
        int source = al.generate("alGenSources");
        double azimuth = Math.toRadians(Crowd.azimuth(voice));
        al.call("alSourcei", source, AL_BUFFER, buffer);
        al.call("alSourcei", source, AL_LOOPING, 1);
        al.call("alSourcei", source, AL_DIRECT_FILTER, filter);
        al.call("alSourcei", source, AL_SOURCE_RESAMPLER_SOFT, resampler);
        al.call("alSourcei", source, AL_SAMPLE_OFFSET, voice * 7919 % Crowd.SAMPLE_RATE);
        al.call("alSourcef", source, AL_PITCH, (float) Math.pow(2, Crowd.semitones(voice) / 12));
        al.call("alSourcef", source, AL_GAIN, (float) Math.pow(10, Crowd.VOLUME_DB / 20));
        al.call("alSource3f", source, AL_POSITION, (float) -Math.sin(azimuth), 0f, (float) -Math.cos(azimuth));
        al.call("alSourcePlay", source);
    }

    @Override
    public void render() {
        try {
            RENDER.invokeExact(renderSamples, device, output, FRAMES);
        } catch (Throwable failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Override
    public double level() {
        float[] both = output.toArray(JAVA_FLOAT);
        return Math.sqrt(IntStream.range(0, FRAMES)
                .mapToDouble(i -> both[2 * i] * both[2 * i])
                .average()
                .orElse(0));
    }
}
