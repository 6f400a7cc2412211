package dev.bellows.audio.ui.preview;

import dev.bellows.audio.engine.analysis.Loudness;
import dev.bellows.audio.engine.analysis.Spectrum;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.playback.OutputTap;
import dev.bellows.audio.ui.plot.Axis;
import dev.bellows.audio.ui.plot.Chart;
import dev.bellows.audio.ui.plot.Chart.Trace;
import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram.Level;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.TextStyle;
import dev.bellows.diagram.ui.Sketch;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;

/** The waveform and the spectrum of what goes to the device, with its peak and loudness. */
final class Scopes {
    private static final int SPECTRUM_FRAMES = 4096;
    private static final int WAVE_FRAMES = Loudness.WINDOW + SPECTRUM_FRAMES;
    private static final Axis DECIBELS = Axis.of(-100, 0);

    /** Half the step between two points of the spectrum, as a factor. */
    private static final double HALF_BAND = Math.pow(1000, 0.5 / Chart.POINTS);

    private final Sketch wave;
    private final Chart spectrum;
    private float[][] sound = new float[2][WAVE_FRAMES];

    Scopes(Composite parent) {
        wave = new Sketch(parent) {
            @Override
            protected void draw(Pen pen, Theme theme) {
                drawWave(pen, theme, area());
            }
        };
        spectrum = new Chart(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(180, 40).applyTo(wave);
        GridDataFactory.fillDefaults().grab(true, true).hint(180, 70).applyTo(spectrum);
        show(sound);
    }

    void update(OutputTap tap) {
        show(tap.latest(WAVE_FRAMES));
    }

    void clear() {
        show(new float[2][WAVE_FRAMES]);
    }

    private void show(float[][] latest) {
        sound = latest;
        float[] middle = new float[SPECTRUM_FRAMES];
        for (int i = 0, from = WAVE_FRAMES - SPECTRUM_FRAMES; i < middle.length; i++) {
            middle[i] = (latest[0][from + i] + latest[1][from + i]) / 2;
        }
        Spectrum levels = new Spectrum(middle, SoundDevices.SAMPLE_RATE);
        spectrum.show(Trace.of(
                "dB against Hz", Axis.HERTZ, DECIBELS, hertz -> levels.decibels(hertz / HALF_BAND, hertz * HALF_BAND)));
        wave.redraw();
    }

    private void drawWave(Pen pen, Theme theme, Box area) {
        int columns = Math.max(1, (int) area.width() / 2);
        double half = (area.height() - 20) / 2;
        Point[] outline = new Point[2 * columns];
        for (int column = 0; column < columns; column++) {
            float lowest = 0;
            float highest = 0;
            for (int i = column * WAVE_FRAMES / columns; i < (column + 1) * WAVE_FRAMES / columns; i++) {
                lowest = Math.min(lowest, Math.min(sound[0][i], sound[1][i]));
                highest = Math.max(highest, Math.max(sound[0][i], sound[1][i]));
            }
            outline[column] = new Point(2 * column, 17.5 + half - highest * half);
            outline[outline.length - 1 - column] = new Point(2 * column, 18.5 + half - lowest * half);
        }
        pen.polygon(theme.active(), outline);
        double peak = Loudness.peak(sound);
        String figures = peak < DECIBELS.low()
                ? "Silence"
                : String.format(Locale.ROOT, "Peak %.1f dB, %.1f LUFS", peak, Loudness.momentary(sound));
        pen.text(
                figures,
                new Point(6, 10),
                Pen.Align.LEFT,
                TextStyle.SMALL,
                peak > -0.1 ? theme.of(Level.ERROR) : theme.text());
    }
}
