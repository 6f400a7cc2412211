package dev.bellows.audio.ui.preview;

import dev.bellows.audio.device.SoundProcess;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.remote.RemotePlayback;
import dev.bellows.audio.engine.remote.RemotePlayer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;

/** What all editors share: the one player, and the compiler with the samples that it has opened. */
public record Speakers(RemotePlayer player, EventCompiler compiler) {
    private static final String KEY = Speakers.class.getName();

    /** Those of the workbench, made when first needed and closed with it. For the UI thread. */
    public static Speakers current() {
        Display display = Display.getCurrent();
        if (display.getData(KEY) instanceof Speakers known) {
            return known;
        }
        Speakers speakers = new Speakers(
                new RemotePlayer(SoundProcess::start, ILog.of(Speakers.class)::error), new EventCompiler());
        display.setData(KEY, speakers);
        display.disposeExec(speakers.player()::close);
        return speakers;
    }

    /** Stops what any editor or viewer plays. */
    void stopAll() {
        player.playbacks().forEach(RemotePlayback::cut);
    }
}
