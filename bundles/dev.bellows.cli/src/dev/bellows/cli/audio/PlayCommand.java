package dev.bellows.cli.audio;

import dev.bellows.audio.device.OpenAlDevices;
import dev.bellows.audio.engine.output.NoDeviceException;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.playback.Playback;
import dev.bellows.audio.engine.playback.PlaybackListener;
import dev.bellows.audio.engine.playback.Player;
import dev.bellows.audio.engine.stage.OfflineRender;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bellows audio play}. */
@Command(name = "play", description = "Plays a sound event on the sound device.", sortOptions = false)
final class PlayCommand implements Callable<Integer> {
    private static final Duration ROUND = Duration.ofMillis(10);

    /** Added to the latency that the device reports, before it is closed. */
    private static final Duration DRAIN = Duration.ofMillis(80);

    private final Terminal terminal;

    @Option(names = "--device", paramLabel = "NAME", description = "Any part of a name that 'audio devices' lists.")
    String device = SoundDevices.DEFAULT;

    @Mixin
    Audition audition = new Audition();

    PlayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        Optional<Audition.Prepared> prepared = audition.prepare(terminal);
        if (prepared.isEmpty()) {
            return ExitStatus.FAULTS;
        }
        Audition.Prepared event = prepared.get();
        PlaybackListener listener = new PlaybackListener() {
            @Override
            public void warn(String message) {
                event.warnings().playback(message);
            }
        };
        try (Player player = new Player(new OpenAlDevices())) {
            player.useDevice(device);
            long seed = audition.seedOr(ThreadLocalRandom.current().nextLong());
            follow(player.play(event.plan(), event.scene(), seed, audition.sweeps(), listener), event);
            Thread.sleep(DRAIN.plusMillis(Math.round(Math.min(player.latencySeconds(), 3) * 1000)));
        } catch (NoDeviceException noDevice) {
            throw new CannotRunException(noDevice.getMessage() + "; to write the sound to a file instead, run\n"
                    + "  bellows audio render " + quoted(audition.project.file.toString()) + " "
                    + quoted(audition.event) + " -o sound.wav");
        }
        return ExitStatus.FINE;
    }

    private static String quoted(String argument) {
        return argument.matches("[\\w./\\\\:+@-]+") ? argument : '"' + argument + '"';
    }

    /** A loop plays until a person interrupts it. With nobody there, it is stopped as in a render. */
    private void follow(Playback playback, Audition.Prepared event) throws InterruptedException {
        audition.seconds().ifPresent(playback::cutAfter);
        boolean told = false;
        while (!playback.awaitEnd(ROUND)) {
            double time = playback.seconds();
            audition.sweep(event.scene(), time);
            if (audition.seconds().isPresent() || told || !playback.isEndless()) {
                continue;
            }
            if (terminal.interactive()) {
                terminal.err().println("Playing until you press Ctrl+C.");
                told = true;
            } else if (time >= OfflineRender.ENDLESS_SECONDS) {
                event.warnings()
                        .playback(event.plan().name()
                                + " does not end by itself and was stopped; --seconds sets the length");
                playback.stop();
                told = true;
            }
        }
    }
}
