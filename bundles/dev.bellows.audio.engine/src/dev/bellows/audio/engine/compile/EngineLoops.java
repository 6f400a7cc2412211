package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.FadeShape;
import dev.bellows.audio.engine.plan.SignalFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The stand-in for an absent signal file that crossfades the loops of an engine. It is recognised by its wiring: it
 * steers volume and pitch of several looping banks, and is given a rising constant for each, the rate at which that
 * loop was recorded. It plays the two loops around the present rate at equal power, each pitched to that rate.
 */
final class EngineLoops implements SignalFunction, SignalFunction.Run {
    /** What the game calls the signal. */
    static final String DIAL = "EngineRPM";

    private static final int BANK_VOLUME = 0;
    private static final int BANK_PITCH = 1;
    private static final int USUAL_CYLINDERS = 4;

    /** Constants below this are firings a second; higher ones are revolutions a minute. */
    private static final double HIGHEST_FIRING_RATE = 600;

    private final List<Integer> outputPorts;
    private final double[] rungs;
    private final Dial dial;

    private EngineLoops(List<Integer> outputPorts, double[] rungs, Dial dial) {
        this.outputPorts = outputPorts;
        this.rungs = rungs;
        this.dial = dial;
    }

    static Optional<EngineLoops> recognise(Site signal) {
        List<Integer> volumes = new ArrayList<>();
        List<Integer> pitches = new ArrayList<>();
        for (Port output : signal.graph().ports(signal.node()).outputs()) {
            signal.targets(output.id()).stream()
                    .filter(end -> end.port() == BANK_VOLUME && end.site().is(Classes.BANK))
                    .filter(end -> end.site().flag("Infinite loop"))
                    .flatMap(end -> end.site().sources(BANK_PITCH).stream())
                    .filter(pitch -> pitch.site().ref().equals(signal.ref()))
                    .findFirst()
                    .ifPresent(pitch -> {
                        volumes.add(output.id());
                        pitches.add(pitch.port());
                    });
        }
        Map<String, Double> constants = constants(signal);
        double[] rungs = constants.entrySet().stream()
                .filter(constant -> constant.getKey().matches("RPM_?\\d+") && constant.getValue() > 0)
                .mapToDouble(Map.Entry::getValue)
                .sorted()
                .distinct()
                .toArray();
        if (volumes.size() < 2 || rungs.length < volumes.size()) {
            return Optional.empty();
        }
        double cylinders = constants.entrySet().stream()
                .filter(constant -> constant.getKey().startsWith("CYLINDER") && constant.getValue() > 0)
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(USUAL_CYLINDERS);
        // A four-stroke engine fires each cylinder every other turn.
        double toRpm = rungs[rungs.length - 1] < HIGHEST_FIRING_RATE ? 120 / cylinders : 1;
        double[] rpm = Arrays.stream(rungs)
                .limit(volumes.size())
                .map(rung -> rung * toRpm)
                .toArray();
        double lowest = Math.rint(rpm[0]);
        String purpose = "revolutions a minute, for the stand-in that crossfades the loops of "
                + signal.ref().label();
        Dial dial = new Dial(
                DIAL, Dial.Kind.SIGNAL, lowest, Math.rint(lowest / 2), Math.rint(rpm[rpm.length - 1] * 1.5), purpose);
        volumes.addAll(pitches);
        return Optional.of(new EngineLoops(List.copyOf(volumes), rpm, dial));
    }

    private static Map<String, Double> constants(Site signal) {
        Map<String, Double> constants = new LinkedHashMap<>();
        for (int port : signal.wiredPorts()) {
            for (Site.End end : signal.sources(port)) {
                ControlWiring.constantAt(end)
                        .ifPresent(entry ->
                                constants.put(entry.text("Key").toUpperCase(Locale.ROOT), entry.number("Value")));
            }
        }
        return constants;
    }

    /** The ports of the outputs: the volumes from the slowest loop up, then the pitches. */
    List<Integer> outputPorts() {
        return outputPorts;
    }

    /** The only input. */
    Dial dial() {
        return dial;
    }

    @Override
    public void step(double[] inputs, double[] outputs, double elapsed, double worldSeconds) {
        double rpm = Math.max(1, inputs[0]);
        for (int loop = 0; loop < rungs.length; loop++) {
            int neighbour = rpm < rungs[loop] ? loop - 1 : loop + 1;
            boolean atEnd = neighbour < 0 || neighbour == rungs.length;
            double away = atEnd ? 0 : (rpm - rungs[loop]) / (rungs[neighbour] - rungs[loop]);
            outputs[loop] = FadeShape.E_POWER.at(1 - away);
            outputs[rungs.length + loop] = rpm / rungs[loop];
        }
    }

    @Override
    public void reset(long seed) {}

    /** It has no state, so all sounds can share it. */
    @Override
    public Run newRun() {
        return this;
    }

    @Override
    public boolean variesWithTime() {
        return false;
    }
}
