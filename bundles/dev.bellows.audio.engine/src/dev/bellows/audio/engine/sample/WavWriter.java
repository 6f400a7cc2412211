package dev.bellows.audio.engine.sample;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;

/** Writes a WAV file of 16-bit or 24-bit integers, which clip at full scale, or of 32-bit floats, which do not. */
public final class WavWriter {
    private static final long MOST_BYTES = 0xFFFF_FF00L;

    private final FileChannel channel;
    private final int sampleRate;
    private final int channels;
    private final int bits;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private long frames;

    /** Starts a file in an empty channel, which {@link #finish} completes and the caller closes. */
    public WavWriter(FileChannel channel, int sampleRate, int channels, int bits) {
        if (bits != 16 && bits != 24 && bits != 32) {
            throw new IllegalArgumentException("a WAV file has 16, 24 or 32 bits, not " + bits);
        }
        this.channel = channel;
        this.sampleRate = sampleRate;
        this.channels = channels;
        this.bits = bits;
        putHeader();
    }

    /** The most frames that fit into a WAV file. */
    public static long capacity(int channels, int bits) {
        return MOST_BYTES / (channels * bits / 8);
    }

    /** Appends frames, given as one array a channel. */
    public void write(float[][] audio, int count) throws IOException {
        if (frames + count > capacity(channels, bits)) {
            throw new IOException("a WAV file cannot hold more than 4 GiB");
        }
        for (int i = 0; i < count; i++) {
            if (buffer.remaining() <= channels * Float.BYTES) {
                flush();
            }
            for (int c = 0; c < channels; c++) {
                put(audio[c][i]);
            }
        }
        frames += count;
    }

    private void put(float value) {
        if (bits == 32) {
            buffer.putFloat(value);
            return;
        }
        int fullScale = 1 << (bits - 1);
        int level = Math.clamp(Math.round((double) value * fullScale), -fullScale, fullScale - 1);
        if (bits == 24) {
            buffer.put((byte) level);
        }
        buffer.putShort((short) (level >> (bits - 16)));
    }

    public void finish() throws IOException {
        if (dataBytes() % 2 == 1) {
            buffer.put((byte) 0);
        }
        flush();
        channel.position(0);
        putHeader();
        flush();
    }

    private long dataBytes() {
        return frames * channels * bits / 8;
    }

    private void putHeader() {
        boolean floats = bits == 32;
        int frameBytes = channels * bits / 8;
        putId("RIFF").putInt((int) ((floats ? 50 : 36) + dataBytes() + dataBytes() % 2));
        putId("WAVE");
        putId("fmt ").putInt(floats ? 18 : 16);
        buffer.putShort((short) (floats ? WavFile.FLOAT : WavFile.PCM)).putShort((short) channels);
        buffer.putInt(sampleRate).putInt(sampleRate * frameBytes);
        buffer.putShort((short) frameBytes).putShort((short) bits);
        if (floats) {
            buffer.putShort((short) 0);
            putId("fact").putInt(4).putInt((int) frames);
        }
        putId("data").putInt((int) dataBytes());
    }

    private ByteBuffer putId(String id) {
        return buffer.put(id.getBytes(StandardCharsets.US_ASCII));
    }

    private void flush() throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        buffer.clear();
    }
}
