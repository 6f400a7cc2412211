package dev.bellows.audio.engine.sample;

import dev.bellows.audio.graph.SampleFormat;
import java.io.IOException;
import java.util.Optional;

/** A sound file whose header has been read, and any stretch of which can be decoded. */
public sealed interface SoundFile permits WavFile, OpusFile {
    int MAX_CHANNELS = 8;

    int sampleRate();

    int channels();

    int frames();

    /** What is wrong with a file that can be played all the same. */
    Optional<String> flaw();

    /** The frames from {@code first} on, one array a channel. The same stretch always gives the same values. */
    float[][] decode(int first, int count) throws IOException;

    /** Opens a WAV or {@code .snd} file, going by its content. */
    static SoundFile open(ByteSource bytes) throws IOException {
        byte[] start = new byte[(int) Math.min(bytes.size(), SampleFormat.TELLING_BYTES)];
        bytes.read(0, start.length).get(start);
        return switch (SampleFormat.of(start)) {
            case WAV -> new WavFile(bytes);
            case SND -> new OpusFile(bytes);
        };
    }
}
