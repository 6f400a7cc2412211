package dev.bellows.cli.audio;

import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.sample.SoundFile;
import dev.bellows.audio.engine.sample.WavWriter;
import dev.bellows.audio.engine.stage.OfflineRender;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.io.FileFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bellows audio render}. */
@Command(name = "render", description = "Renders a sound event to a WAV file.", sortOptions = false)
final class RenderCommand implements Callable<Integer> {
    private static final int LOWEST_RATE = 8000;
    private static final int HIGHEST_RATE = 384_000;

    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.wav",
            description = "The file to write.")
    Path output = Path.of("");

    @Option(names = "--rate", paramLabel = "HERTZ", description = "The sample rate; 48000 unless given.")
    int rate = SoundDevices.SAMPLE_RATE;

    @Option(names = "--channels", paramLabel = "N", description = "From 1 to 8; 2 unless given.")
    int channels = 2;

    @Option(names = "--bits", paramLabel = "16|24|32", description = "16 unless given; 32 is float.")
    int bits = 16;

    @Mixin
    Audition audition = new Audition();

    RenderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        validate();
        Optional<Audition.Prepared> prepared = audition.prepare(terminal);
        if (prepared.isEmpty()) {
            return ExitStatus.FAULTS;
        }
        Audition.Prepared event = prepared.get();
        OfflineRender render =
                new OfflineRender(event.plan(), event.scene(), audition.seedOr(0)).format(rate, channels);
        audition.seconds().ifPresent(render::seconds);
        if (audition.sweeps()) {
            render.automate(time -> audition.sweep(event.scene(), time));
        }
        try {
            refuseToReplaceInputs(event);
            report(render.toFile(output, bits), event);
        } catch (IOException failure) {
            throw new CannotRunException("cannot write " + output + ": " + FileFailure.describe(failure));
        }
        return ExitStatus.FINE;
    }

    private void refuseToReplaceInputs(Audition.Prepared event) throws IOException {
        List<Path> inputs = new ArrayList<>(List.of(audition.project.file));
        event.plan().samples().forEach(sample -> inputs.add(sample.location()));
        for (Path input : inputs) {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                throw new CannotRunException("the sound would replace " + output + "; give -o another name");
            }
        }
    }

    private void validate() {
        if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
            throw new CannotRunException("--rate takes " + LOWEST_RATE + " to " + HIGHEST_RATE + ", not " + rate);
        }
        if (channels < 1 || channels > SoundFile.MAX_CHANNELS) {
            throw new CannotRunException("--channels takes 1 to " + SoundFile.MAX_CHANNELS + ", not " + channels);
        }
        if (bits != 16 && bits != 24 && bits != 32) {
            throw new CannotRunException("--bits takes 16, 24 or 32, not " + bits);
        }
        if (audition.seconds().orElse(0) * rate > WavWriter.capacity(channels, bits)) {
            throw new CannotRunException("that would be over the 4 GiB that a WAV file can hold; lower --seconds");
        }
    }

    private void report(OfflineRender.Outcome outcome, Audition.Prepared event) {
        Warnings warnings = event.warnings();
        String name = event.plan().name();
        double decibels = 20 * Math.log10(outcome.peak());
        if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".wav")) {
            terminal.err().println("bellows: warning: '" + output + "' is a WAV file, whatever its name");
        }
        outcome.warnings().forEach(warnings::playback);
        if (outcome.stopped()) {
            warnings.playback(name + " does not end by itself and was stopped; --seconds sets the length");
        }
        if (outcome.peak() == 0) {
            warnings.playback(name + " is silent with these signals and at this distance");
        } else if (decibels > 0.05 && bits != 32) {
            warnings.playback(name + " peaks " + Numbers.format(decibels, 1)
                    + " dB over full scale and is clipped; --bits 32 keeps it whole");
        }
        String peak = outcome.peak() == 0 ? "silent" : "peak " + Numbers.format(decibels, 1) + " dB";
        terminal.out().println(output + ": " + Numbers.format((double) outcome.frames() / rate, 3) + " s, " + peak);
    }
}
