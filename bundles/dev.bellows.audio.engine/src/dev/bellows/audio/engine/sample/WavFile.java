package dev.bellows.audio.engine.sample;

import dev.bellows.audio.engine.sample.RiffChunks.Chunk;
import dev.bellows.audio.engine.sample.RiffChunks.Format;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** A WAV file of integers of 8 to 32 bits, or of floats. A float that is not finite is read as silence. */
final class WavFile implements SoundFile {
    static final int PCM = 1;
    static final int FLOAT = 3;

    /** Programs that write to a pipe cannot go back to the header, and leave a size of at least this. */
    private static final long UNKNOWN_SIZE = 0x7FFF_0000L;

    private final ByteSource bytes;
    private final Format format;
    private final long start;
    private final int frames;
    private final long missingBytes;
    private final long strayBytes;

    WavFile(ByteSource bytes) throws IOException {
        this.bytes = bytes;
        RiffChunks chunks = new RiffChunks(bytes, 12);
        format = chunks.format();
        requirePlayable(format);
        Chunk data = chunks.require("data");
        start = data.start();
        long present = Math.min(data.size(), bytes.size() - start);
        missingBytes = data.size() >= UNKNOWN_SIZE ? missingFromWhole(bytes) : data.size() - present;
        strayBytes = chunks.strayBytesAfter(data);
        frames = (int) Math.min(present / format.bytesPerFrame(), 1 << 30);
        if (frames == 0) {
            throw RiffChunks.damaged("it holds no sound");
        }
    }

    /** By the size of the whole file, if the header has that. */
    private static long missingFromWhole(ByteSource bytes) throws IOException {
        long declared = Integer.toUnsignedLong(bytes.read(4, 4).getInt(0));
        return declared >= UNKNOWN_SIZE ? 0 : Math.max(0, 8 + declared - bytes.size());
    }

    private static void requirePlayable(Format format) throws IOException {
        int bits = format.bits();
        String refused = switch (format.encoding()) {
            case PCM -> bits >= 8 && bits <= 32 ? "" : bits + "-bit integers";
            case FLOAT -> bits == 32 || bits == 64 ? "" : bits + "-bit floats";
            case 2, 0x11 -> "ADPCM";
            case 6 -> "A-law";
            case 7 -> "mu-law";
            case 0x55 -> "MP3";
            default -> "format " + format.encoding();
        };
        if (!refused.isEmpty()) {
            throw RiffChunks.damaged("it is encoded as " + refused + "; convert it to PCM WAV");
        }
    }

    @Override
    public int sampleRate() {
        return format.sampleRate();
    }

    @Override
    public int channels() {
        return format.channels();
    }

    @Override
    public int frames() {
        return frames;
    }

    @Override
    public Optional<String> flaw() {
        if (missingBytes > 0) {
            return Optional.of("it ends " + missingBytes + " bytes sooner than its header says");
        }
        return strayBytes == 0
                ? Optional.empty()
                : Optional.of("its header leaves out its last " + strayBytes + " bytes");
    }

    @Override
    public float[][] decode(int first, int count) throws IOException {
        int stride = format.bytesPerFrame();
        ByteBuffer data = bytes.read(start + (long) first * stride, count * stride);
        float[][] audio = new float[channels()][count];
        for (int channel = 0; channel < audio.length; channel++) {
            int at = channel * format.bytesPerValue();
            for (int i = 0; i < count; i++, at += stride) {
                audio[channel][i] = format.encoding() == FLOAT ? floatAt(data, at) : integerAt(data, at);
            }
        }
        return audio;
    }

    private float floatAt(ByteBuffer data, int at) {
        float value = format.bits() == 32 ? data.getFloat(at) : (float) data.getDouble(at);
        return Float.isFinite(value) ? value : 0;
    }

    private float integerAt(ByteBuffer data, int at) {
        return switch (format.bytesPerValue()) {
            case 1 -> (Byte.toUnsignedInt(data.get(at)) - 128) * 0x1p-7f;
            case 2 -> data.getShort(at) * 0x1p-15f;
            case 3 -> (data.getShort(at + 1) << 8 | Byte.toUnsignedInt(data.get(at))) * 0x1p-23f;
            default -> data.getInt(at) * 0x1p-31f;
        };
    }
}
