package dev.bellows.audio.engine.sample;

import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
        byte[] start = new byte[(int) Math.min(bytes.size(), 32)];
        bytes.read(0, start.length).get(start);
        FileBytes.refuseLfsPointer(start);
        String text = new String(start, StandardCharsets.ISO_8859_1);
        if (text.startsWith("RIFF") && text.startsWith("WAVE", 8)) {
            return new WavFile(bytes);
        }
        if (text.startsWith("RIFF") && text.startsWith("OPUS", 8)) {
            return new OpusFile(bytes);
        }
        throw new UnreadableFileException(Reason.DAMAGED, describe(text));
    }

    private static String describe(String start) {
        if (start.isEmpty()) {
            return "the file is empty";
        }
        String kind = switch (start.substring(0, Math.min(3, start.length()))) {
            case "Ogg" -> "an Ogg";
            case "ID3", "\u00ff\u00fb\u0090" -> "an MP3";
            case "fLa" -> "a FLAC";
            case "FOR" -> "an AIFF";
            case "RF6" -> "an RF64";
            default -> "";
        };
        return kind.isEmpty()
                ? "this is neither a WAV nor a .snd file"
                : "this is " + kind + " file; convert it to PCM WAV";
    }
}
