package dev.bellows.audio.ui.preview;

import dev.bellows.audio.device.OpenAlDevices;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.playback.Player;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.swt.widgets.Display;

/**
 * What all editors share: the one player, and the compiler with its decoded samples.
 *
 * @param controls runs short calls on playbacks in order, since they may wait for the player's thread
 */
public record Speakers(Player player, EventCompiler compiler, ExecutorService controls) {
    private static final String KEY = Speakers.class.getName();

    /** Those of the workbench, made when first needed and closed with it. For the UI thread. */
    public static Speakers current() {
        Display display = Display.getCurrent();
        if (display.getData(KEY) instanceof Speakers known) {
            return known;
        }
        Speakers speakers = new Speakers(
                new Player(new OpenAlDevices()),
                new EventCompiler(),
                Executors.newSingleThreadExecutor(Thread.ofPlatform()
                        .daemon()
                        .name("Bellows sound controls")
                        .factory()));
        speakers.player().meter(true);
        display.setData(KEY, speakers);
        display.disposeExec(speakers.player()::close);
        return speakers;
    }
}
