package dev.bellows.audio.engine.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bellows.audio.engine.Heard;
import dev.bellows.core.io.SafeSave;
import dev.bellows.testing.TestFiles;
import io.github.jaredmdobson.concentus.OpusApplication;
import io.github.jaredmdobson.concentus.OpusEncoder;
import io.github.jaredmdobson.concentus.OpusException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundFileTest {
    private static final byte[] TWO_FRAMES = chunk("data", HexFormat.of().parseHex("004000c0"));

    @TempDir
    Path folder;

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static byte[] chunk(String id, byte[] content) {
        return buffer(8 + content.length + content.length % 2)
                .put(ascii(id))
                .putInt(content.length)
                .put(content)
                .array();
    }

    private static byte[] format(int encoding, int channels, int rate, int bits) {
        ByteBuffer fields =
                buffer(18).putShort((short) encoding).putShort((short) channels).putInt(rate);
        fields.putInt(rate * channels * bits / 8)
                .putShort((short) (channels * bits / 8))
                .putShort((short) bits);
        return chunk("fmt ", fields.array());
    }

    private static byte[] wav(byte[]... chunks) {
        return chunk("RIFF", joined(ascii("WAVE"), joined(chunks)));
    }

    /** Three seconds of 440 Hz, in packets of 40 ms. */
    private static byte[] snd() throws OpusException {
        OpusEncoder encoder = new OpusEncoder(48_000, 1, OpusApplication.OPUS_APPLICATION_AUDIO);
        encoder.setBitrate(128_000);
        encoder.setComplexity(0);
        ByteArrayOutputStream packets = new ByteArrayOutputStream();
        for (int packet = 0; packet <= 75; packet++) {
            short[] values = new short[1920];
            for (int i = 0; i < values.length; i++) {
                values[i] = (short) (16_384 * Heard.sine(440, 48_000).applyAsDouble(packet * 1920 + i));
            }
            byte[] encoded = new byte[1500];
            int length = encoder.encode(values, 0, 1920, encoded, 0, encoded.length);
            packets.writeBytes(buffer(2 + length)
                    .putShort((short) length)
                    .put(encoded, 0, length)
                    .array());
        }
        return joined(
                buffer(24)
                        .put(ascii("RIFF"))
                        .putInt(288_100)
                        .put(ascii("OPUSVERS"))
                        .putInt(1)
                        .putInt(5)
                        .array(),
                format(1, 1, 48_000, 16),
                chunk("ENV ", new byte[68]),
                chunk(
                        "opus",
                        buffer(8).putInt(75).putInt(encoder.getLookahead()).array()),
                buffer(8).put(ascii("data")).putInt(288_000).array(),
                packets.toByteArray());
    }

    private static float[][] decode(byte[] bytes) throws IOException {
        SoundFile file = SoundFile.open(ByteSource.of(bytes));
        return file.decode(0, file.frames());
    }

    @ParameterizedTest
    @CsvSource({
        "1, 8, c000",
        "1, 16, 00400080",
        "1, 24, 000040000080",
        "1, 32, 0000004000000080",
        "3, 32, 0000003f000080bf",
        "3, 64, 000000000000e03f000000000000f0bf"
    })
    void everyEncodingGivesAHalfAndMinusOne(int encoding, int bits, String hex) throws IOException {
        byte[] data = chunk("data", HexFormat.of().parseHex(hex));
        assertArrayEquals(new float[][] {{0.5f}, {-1}}, decode(wav(format(encoding, 2, 44_100, bits), data)));
    }

    @Test
    void chunksComeInAnyOrderAndWithOrWithoutTheirPadding() throws IOException {
        byte[] odd = chunk("J\u00dcNK", new byte[3]);
        byte[] format = format(1, 1, 8000, 16);
        float[][] expected = {{0.5f, -0.5f}};
        assertArrayEquals(expected, decode(wav(odd, TWO_FRAMES, odd, format, odd)));
        assertArrayEquals(expected, decode(wav(Arrays.copyOf(odd, 11), format, TWO_FRAMES)));
    }

    @Test
    void aFileThatIsCutShortPlaysWhatItHasAndSaysSo() throws IOException {
        byte[] whole = wav(format(1, 1, 8000, 16), TWO_FRAMES);
        SoundFile file = SoundFile.open(ByteSource.of(Arrays.copyOf(whole, whole.length - 1)));
        assertEquals(1, file.frames());
        assertTrue(file.flaw().isPresent());
    }

    @ParameterizedTest
    @CsvSource({"-1, ''", "0, ''", "42, ''", "142, it ends 100 bytes sooner than its header says"})
    void soundOfUnknownSizeIsJudgedByTheSizeOfTheWhole(int whole, String flaw) throws IOException {
        byte[] bytes = wav(format(1, 1, 8000, 16), TWO_FRAMES);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(4, whole).putInt(bytes.length - 8, -1);
        SoundFile file = SoundFile.open(ByteSource.of(bytes));
        assertEquals(2, file.frames());
        assertEquals(flaw, file.flaw().orElse(""));
    }

    @ParameterizedTest
    @CsvSource({
        "80f514fb300153068809, its header leaves out its last 10 bytes",
        "41424344ffffff7f0000, its header leaves out its last 10 bytes",
        "4c495354020000000102, ''",
        "004c495354020000000102, ''",
        "4944330300000000001f, ''",
        "00000000000000000000, ''",
        "0d0a, ''"
    })
    void soundBeyondTheStatedSizeIsReportedButChunksTagsAndPaddingAreNot(String hex, String flaw) throws IOException {
        byte[] bytes = wav(format(1, 1, 8000, 16), TWO_FRAMES, HexFormat.of().parseHex(hex));
        assertEquals(flaw, SoundFile.open(ByteSource.of(bytes)).flaw().orElse(""));
    }

    @ParameterizedTest
    @CsvSource({"288000, ''", "100000, its header leaves out part of it", "400000, it ends sooner than its header says"
    })
    void anSndFileIsComparedWithItsHeader(int declared, String flaw) throws Exception {
        byte[] bytes = snd();
        int size = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("data") + 4;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(size, declared);
        assertEquals(flaw, SoundFile.open(ByteSource.of(bytes)).flaw().orElse(""));
    }

    @Test
    void realFilesHaveNoFlaw() throws IOException {
        for (Path real : TestFiles.below(TestFiles.sample("audio"), ".wav", ".snd")) {
            assertEquals("", SoundFile.open(ByteSource.of(real)).flaw().orElse(""), real.toString());
        }
    }

    @Test
    void aFloatThatIsNotANumberIsSilence() throws IOException {
        assertArrayEquals(
                new float[][] {{0}},
                decode(wav(
                        format(3, 1, 8000, 32),
                        chunk("data", buffer(4).putFloat(Float.NaN).array()))));
    }

    @Test
    void whatCannotBePlayedIsNamed() {
        Map<String, byte[]> files = Map.of(
                "Git LFS", ascii("version https://git-lfs.github.com/spec/v1\n"),
                "Ogg", ascii("OggS and more"),
                "empty", new byte[0],
                "ADPCM", wav(format(2, 1, 8000, 4), TWO_FRAMES),
                "9 channels", wav(format(1, 9, 8000, 16), TWO_FRAMES),
                "rate is 0 Hz", wav(format(1, 1, 0, 16), TWO_FRAMES),
                "no 'data' chunk", wav(format(1, 1, 8000, 16)),
                "no 'fmt' chunk", wav(TWO_FRAMES));
        files.forEach((cause, bytes) -> {
            String message =
                    assertThrows(IOException.class, () -> decode(bytes)).getMessage();
            assertTrue(message.contains(cause), message);
        });
    }

    @Test
    void anSndFileGivesBackItsSoundInTimeFromAnyPlace() throws Exception {
        SoundFile file = SoundFile.open(ByteSource.of(snd()));
        assertEquals(144_000, file.frames());
        float[] whole = file.decode(0, 144_000)[0];
        double error = IntStream.range(0, whole.length)
                .mapToDouble(i -> Math.abs(0.5 * Heard.sine(440, 48_000).applyAsDouble(i) - whole[i]))
                .average()
                .orElseThrow();
        // Being one frame early or late would add 0.018 to what the codec loses.
        assertEquals(0, error, 0.009);
        assertArrayEquals(Arrays.copyOfRange(whole, 100_001, 110_001), file.decode(100_001, 10_000)[0], 1e-3f);
    }

    private static final class Intact {
        static final byte[] WAV = wav(chunk("JUNK", new byte[5]), format(1, 2, 8000, 24), chunk("data", new byte[60]));
        static final byte[] SND;

        static {
            try {
                SND = Arrays.copyOf(snd(), 3000);
            } catch (OpusException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    @Property(seed = "11", tries = 600)
    void aDamagedFileIsPlayedOrRefusedButNeverCrashes(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] intact = random.nextBoolean() ? Intact.WAV : Intact.SND;
        byte[] bytes =
                Arrays.copyOf(intact, random.nextInt(4) == 0 ? 1 + random.nextInt(intact.length) : intact.length);
        for (int i = 0; i < 3; i++) {
            bytes[random.nextInt(Math.min(bytes.length, 200))] = (byte) random.nextInt();
        }
        try {
            for (float[] channel : decode(bytes)) {
                assertTrue(IntStream.range(0, channel.length).allMatch(i -> Float.isFinite(channel[i])));
            }
        } catch (IOException refusal) {
            assertFalse(refusal.getMessage().isBlank());
        }
    }

    private static void sox(Object... arguments) throws InterruptedException {
        List<String> command = Stream.concat(Stream.of("sox", "-D", "-V1"), Stream.of(arguments))
                .map(Object::toString)
                .toList();
        try {
            assertEquals(0, new ProcessBuilder(command).start().waitFor());
        } catch (IOException absent) {
            assumeTrue(false, "sox is not installed");
        }
    }

    /** With three channels sox writes the extensible format. */
    @ParameterizedTest
    @ValueSource(ints = {16, 24, 32})
    void soxReadsWhatWeWriteAndWeReadWhatSoxWrites(int bits) throws Exception {
        float[][] audio = {{0.25f, -1, 0.001f}, {0, 0.5f, 0}, {-0.75f, 0, 0.999f}};
        Path ours = folder.resolve("ours.wav");
        SafeSave.write(ours, channel -> {
            WavWriter writer = new WavWriter(channel, 22_050, 3, bits);
            writer.write(audio, 3);
            writer.finish();
        });
        Path theirs = folder.resolve("theirs.wav");
        sox(ours, "-b", 24, "-e", "signed", theirs);
        SoundFile file = SoundFile.open(ByteSource.of(theirs));
        assertEquals(22_050, file.sampleRate());
        for (int channel = 0; channel < 3; channel++) {
            assertArrayEquals(audio[channel], file.decode(0, file.frames())[channel], bits == 16 ? 2e-5f : 2e-7f);
        }
    }

    @Test
    void realFilesDecodeAsInSox() throws Exception {
        for (Path real : TestFiles.below(TestFiles.sample("audio"), ".wav")) {
            Path raw = folder.resolve("values.f32");
            sox(real, "-L", raw, "remix", 1);
            float[] expected = new float[(int) Files.size(raw) / 4];
            ByteBuffer.wrap(Files.readAllBytes(raw))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer()
                    .get(expected);
            assertArrayEquals(expected, decode(Files.readAllBytes(real))[0], 1e-7f, real.toString());
        }
    }
}
