package dev.bellows.audio.ui.preview;

import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.remote.RemotePlayer;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.shell.Picker;
import dev.bellows.ui.shell.Picker.Choice;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.shell.UiThread;
import java.util.List;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Lists the sound devices, and moves all playing to the chosen one until the workbench closes. */
final class DeviceChoice extends Action {
    private final Control owner;

    DeviceChoice(Control owner) {
        super("Choose the Sound Device", Icons.of(DeviceChoice.class, "device"));
        this.owner = owner;
    }

    @Override
    public void run() {
        RemotePlayer player = Speakers.current().player();
        Job.create("Looking for sound devices", _ -> {
                    return offer(player);
                })
                .schedule();
    }

    private IStatus offer(RemotePlayer player) {
        try {
            List<Choice> devices = player.devices().stream()
                    .map(name -> new Choice(name, "", name, () -> use(player, name)))
                    .toList();
            String prompt = devices.isEmpty() ? "This computer has no sound device" : "Play on";
            UiThread.later(owner, () -> Picker.open(owner, new Point(0, 0), prompt, devices));
            return Status.OK_STATUS;
        } catch (NoDeviceException e) {
            return Status.error(Texts.sentence(e.getMessage()));
        }
    }

    private static void use(RemotePlayer player, String name) {
        Job.create("Opening " + name, _ -> {
                    return open(player, name);
                })
                .schedule();
    }

    private static IStatus open(RemotePlayer player, String name) {
        try {
            player.useDevice(name);
            return Status.OK_STATUS;
        } catch (NoDeviceException e) {
            return Status.error(Texts.sentence(e.getMessage()));
        }
    }
}
