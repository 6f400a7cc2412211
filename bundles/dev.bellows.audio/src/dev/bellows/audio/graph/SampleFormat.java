package dev.bellows.audio.graph;

import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import java.nio.charset.StandardCharsets;

/** The kinds of sound file that a Bank can play. */
public enum SampleFormat {
    WAV,
    SND;

    /** How many of a file's first bytes tell its kind. */
    public static final int TELLING_BYTES = 32;

    /** Refuses anything else by naming what it is. */
    public static SampleFormat of(byte[] start) throws UnreadableFileException {
        FileBytes.refuseLfsPointer(start);
        String text = new String(start, StandardCharsets.ISO_8859_1);
        if (text.startsWith("RIFF") && text.startsWith("WAVE", 8)) {
            return WAV;
        }
        if (text.startsWith("RIFF") && text.startsWith("OPUS", 8)) {
            return SND;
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
