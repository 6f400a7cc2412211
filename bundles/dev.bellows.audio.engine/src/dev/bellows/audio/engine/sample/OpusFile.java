package dev.bellows.audio.engine.sample;

import dev.bellows.audio.engine.sample.RiffChunks.Chunk;
import dev.bellows.audio.engine.sample.RiffChunks.Format;
import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.Limits;
import io.github.jaredmdobson.concentus.OpusDecoder;
import io.github.jaredmdobson.concentus.OpusException;
import io.github.jaredmdobson.concentus.OpusPacketInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A {@code .snd} file: RIFF chunks that describe the decoded sound, then bare Opus packets, each after its length in
 * two bytes. The packets stay in memory, at a thirtieth of the size of what they decode to.
 */
final class OpusFile implements SoundFile {
    private static final int FIRST_CHUNK = 24;
    private static final int OPUS_RATE = 48_000;
    private static final int LONGEST_PACKET = 5760;

    /** A decoder that starts in the middle has caught up after this many frames. */
    private static final int RUN_UP = OPUS_RATE / 3;

    /** Where a packet's bytes lie, and the first frame that it decodes to. */
    private record Packet(int start, int length, long frame) {}

    private final byte[] payload;
    private final List<Packet> packets = new ArrayList<>();
    private final int channels;
    private final int sampleRate;
    private final int frames;
    private final int preSkip;
    private final long missingFrames;

    OpusFile(ByteSource bytes) throws IOException {
        FileBytes.requireWithin(bytes.size(), Limits.BINARY_BYTES);
        RiffChunks chunks = new RiffChunks(bytes, FIRST_CHUNK);
        Format format = chunks.format();
        channels = format.channels();
        if (channels > 2) {
            throw RiffChunks.damaged("it has " + channels + " channels of Opus, and 1 or 2 can be played");
        }
        Chunk data = chunks.require("data");
        preSkip = Math.clamp(bytes.read(chunks.require("opus").start() + 4, 4).getInt(), 0, OPUS_RATE);
        payload = new byte[(int) (bytes.size() - data.start())];
        bytes.read(data.start(), payload.length).get(payload);

        long present = findPackets() - preSkip;
        long declared = data.size() / Math.max(1, format.bytesPerFrame());
        // Opus knows few rates. A sound of another rate was either resampled or passed off as 48 kHz.
        long resampled = declared * OPUS_RATE / format.sampleRate();
        boolean wasResampled = Math.abs(resampled - present) < Math.abs(declared - present);
        sampleRate = wasResampled ? OPUS_RATE : format.sampleRate();
        long expected = wasResampled ? resampled : declared;
        frames = Math.clamp(Math.min(expected, present), 0, 1 << 30);
        missingFrames = expected - present;
        if (frames == 0) {
            throw RiffChunks.damaged("it holds no sound");
        }
    }

    private long findPackets() {
        long frame = 0;
        int at = 2;
        while (at < payload.length) {
            int length = Byte.toUnsignedInt(payload[at - 2]) | Byte.toUnsignedInt(payload[at - 1]) << 8;
            if (length == 0 || length > payload.length - at) {
                break;
            }
            int count = OpusPacketInfo.getNumSamples(payload, at, length, OPUS_RATE);
            if (count <= 0) {
                break;
            }
            packets.add(new Packet(at, length, frame));
            frame += count;
            at += length + 2;
        }
        return frame;
    }

    @Override
    public int sampleRate() {
        return sampleRate;
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public int frames() {
        return frames;
    }

    @Override
    public Optional<String> flaw() {
        if (Math.abs(missingFrames) <= LONGEST_PACKET) {
            return Optional.empty();
        }
        return Optional.of(
                missingFrames > 0 ? "it ends sooner than its header says" : "its header leaves out part of it");
    }

    @Override
    public float[][] decode(int first, int count) throws IOException {
        float[][] audio = new float[channels][count];
        short[] values = new short[LONGEST_PACKET * channels];
        long from = (long) first + preSkip;
        int index = lastPacketAtOrBefore(from - RUN_UP);
        try {
            OpusDecoder decoder = new OpusDecoder(OPUS_RATE, channels);
            for (; index < packets.size() && packets.get(index).frame() < from + count; index++) {
                Packet packet = packets.get(index);
                int decoded =
                        decoder.decode(payload, packet.start(), packet.length(), values, 0, LONGEST_PACKET, false);
                int shift = (int) (packet.frame() - from);
                for (int i = Math.max(0, -shift); i < Math.min(decoded, count - shift); i++) {
                    for (int channel = 0; channel < channels; channel++) {
                        audio[channel][shift + i] = values[i * channels + channel] * 0x1p-15f;
                    }
                }
            }
        } catch (OpusException | RuntimeException | AssertionError undecodable) {
            throw RiffChunks.damaged("its Opus packet " + (index + 1) + " cannot be decoded");
        }
        return audio;
    }

    private int lastPacketAtOrBefore(long frame) {
        int low = 0;
        int high = packets.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (packets.get(middle).frame() <= frame) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
