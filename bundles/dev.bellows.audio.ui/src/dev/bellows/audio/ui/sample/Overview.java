package dev.bellows.audio.ui.sample;

import dev.bellows.audio.engine.sample.ByteSource;
import dev.bellows.audio.engine.sample.Sample;
import dev.bellows.audio.engine.sample.SoundFile;
import dev.bellows.resource.files.ResourceFile;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * A whole sound file at a glance.
 *
 * @param peaks for each channel, the greatest magnitude in each of up to {@link #SLICES} equal stretches
 */
record Overview(int sampleRate, double seconds, float[][] peaks, Optional<String> flaw) {
    private static final int SLICES = 1000;

    /** Decodes the file a page at a time. */
    static Overview of(ResourceFile file, IProgressMonitor monitor) throws IOException {
        SoundFile sound =
                SoundFile.open(file.isPacked() ? ByteSource.of(file.bytes()) : ByteSource.of(file.location()));
        int frames = sound.frames();
        int slices = Math.min(SLICES, frames);
        float[][] peaks = new float[sound.channels()][slices];
        int pages = Math.ceilDiv(frames, Sample.PAGE);
        SubMonitor progress = SubMonitor.convert(monitor, pages);
        for (int page = 0; page < pages; page++) {
            progress.split(1);
            int first = page * Sample.PAGE;
            float[][] audio = sound.decode(first, Math.min(Sample.PAGE, frames - first));
            for (int channel = 0; channel < peaks.length; channel++) {
                for (int i = 0; i < audio[channel].length; i++) {
                    int slice = (int) ((long) (first + i) * slices / frames);
                    peaks[channel][slice] = Math.max(peaks[channel][slice], Math.abs(audio[channel][i]));
                }
            }
        }
        return new Overview(sound.sampleRate(), (double) frames / sound.sampleRate(), peaks, sound.flaw());
    }

    String describe() {
        float peak = 0;
        for (float[] channel : peaks) {
            for (float value : channel) {
                peak = Math.max(peak, value);
            }
        }
        String layout = switch (peaks.length) {
            case 1 -> "mono";
            case 2 -> "stereo";
            default -> peaks.length + " channels";
        };
        String level = peak > 0 ? String.format(Locale.ROOT, "peak %.1f dB", 20 * Math.log10(peak)) : "silent";
        return String.format(Locale.ROOT, "%.2f s, %s, %d Hz, %s", seconds, layout, sampleRate, level);
    }
}
