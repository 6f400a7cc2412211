package dev.bellows.audio.ui.sample;

import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.ui.Sketch;
import java.util.function.DoubleSupplier;
import org.eclipse.swt.widgets.Composite;

/** The outline of each channel, one below the other, and a line where it is playing. */
final class Waveform extends Sketch {
    private static final int FRAME_MILLISECONDS = 40;

    private final Overview overview;
    private final DoubleSupplier secondsPlayed;
    private final Runnable nextFrame = () -> {
        if (!isDisposed()) {
            redraw();
        }
    };

    /** @param secondsPlayed negative while nothing plays */
    Waveform(Composite parent, Overview overview, DoubleSupplier secondsPlayed) {
        super(parent);
        this.overview = overview;
        this.secondsPlayed = secondsPlayed;
    }

    @Override
    protected void draw(Pen pen, Theme theme) {
        float[][] channels = overview.peaks();
        double half = area().height() / channels.length / 2;
        for (int channel = 0; channel < channels.length && channels[channel].length > 1; channel++) {
            pen.polygon(theme.active(), outline(channels[channel], (2 * channel + 1) * half, half - 4));
        }
        double played = secondsPlayed.getAsDouble();
        if (played >= 0) {
            double x = area().width() * played / overview.seconds();
            pen.polyline(Pen.Stroke.solid(theme.text(), 1), new Point(x, 0), new Point(x, area().height()));
            getDisplay().timerExec(FRAME_MILLISECONDS, nextFrame);
        }
    }

    private Point[] outline(float[] peaks, double middle, double fullScale) {
        Point[] outline = new Point[2 * peaks.length];
        for (int i = 0; i < peaks.length; i++) {
            double x = area().width() * i / (peaks.length - 1);
            double reach = 0.5 + Math.min(1, peaks[i]) * fullScale;
            outline[i] = new Point(x, middle - reach);
            outline[outline.length - 1 - i] = new Point(x, middle + reach);
        }
        return outline;
    }
}
