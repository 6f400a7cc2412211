package dev.bellows.ui.shell;

import dev.bellows.ui.welcome.Welcome;
import java.time.Duration;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** A first start that ends by itself, so that the build can record what it loads. */
final class Rehearsal {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final int QUIET_TICKS = 10;

    /** An installed game would keep the workbench busy for far longer than a start takes. */
    private static final int MOST_TICKS = 200;

    private Rehearsal() {}

    static boolean isAskedFor() {
        return Boolean.getBoolean("bellows.rehearsal");
    }

    /** Lets what the command line named open, shows the Welcome page, and closes. Not for the UI thread. */
    static void play() throws InterruptedException {
        awaitQuiet();
        Welcome.greetNewUser();
        awaitQuiet();
        UiThread.later(PlatformUI.getWorkbench()::close);
    }

    private static void awaitQuiet() throws InterruptedException {
        int quiet = 0;
        for (int tick = 0; tick < MOST_TICKS && quiet < QUIET_TICKS; tick++) {
            Thread.sleep(TICK);
            // Asking on the UI thread waits for whatever that is doing.
            boolean idle = PlatformUI.getWorkbench().getDisplay().syncCall(Job.getJobManager()::isIdle);
            quiet = idle ? quiet + 1 : 0;
        }
    }
}
