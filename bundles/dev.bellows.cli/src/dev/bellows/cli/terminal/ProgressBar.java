package dev.bellows.cli.terminal;

import dev.bellows.core.io.Progress;
import java.io.PrintWriter;

/** One line that is drawn again as work goes on and is wiped at the last step. */
final class ProgressBar implements Progress {
    private static final int WIDTH = 30;
    private static final String WIPE = "\r\u001b[K";

    private final PrintWriter screen;
    private String stage = "";
    private int steps;
    private int done;
    private int drawn;

    ProgressBar(PrintWriter screen) {
        this.screen = screen;
    }

    @Override
    public synchronized void begin(String newStage, int newSteps) {
        stage = newStage;
        steps = newSteps;
        done = 0;
        drawn = -1;
        show("");
    }

    @Override
    public synchronized void step() {
        done++;
        if (done >= steps) {
            show("");
            return;
        }
        int filled = (int) ((long) done * WIDTH / steps);
        if (filled != drawn) {
            drawn = filled;
            show(stage + " [" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + done + "/" + steps);
        }
    }

    private void show(String line) {
        screen.print(WIPE + line);
        screen.flush();
    }
}
