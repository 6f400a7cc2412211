package dev.bellows.cli.signal;

import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.engine.signal.SignalInstance;
import dev.bellows.audio.engine.signal.SignalProgram;
import dev.bellows.cli.graph.SignalSetting;
import dev.bellows.cli.terminal.CannotRunException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What the user set, matched by name to the inputs and variables of a program. */
record SignalInputs(SignalProgram program, List<SignalSetting> settings) {
    SignalInputs {
        Set<String> names = new TreeSet<>();
        program.inputs().forEach(input -> names.add(input.name()));
        program.variables().forEach(variable -> names.add(variable.name()));
        for (SignalSetting setting : settings) {
            if (!names.contains(setting.name())) {
                throw new CannotRunException("this signal has no input '" + setting.name() + "'; it has "
                        + (names.isEmpty() ? "none" : String.join(", ", names)));
            }
        }
    }

    boolean sweeps() {
        return settings.stream().anyMatch(SignalSetting::isSweep);
    }

    /** A warning for each variable whose value nobody knows. */
    List<String> standIns() {
        return program.variables().stream()
                .filter(variable -> variable.declaration().isEmpty()
                        && settings.stream().noneMatch(setting -> setting.name().equals(variable.name())))
                .map(variable -> "the declaration of the variable " + variable.name() + " is absent; it is "
                        + Numbers.format(variable.value()) + " unless you --set it")
                .distinct()
                .toList();
    }

    /** @param share how much of the time has passed */
    void apply(SignalInstance instance, double share) {
        for (SignalSetting setting : settings) {
            for (int i = 0; i < program.inputs().size(); i++) {
                if (program.inputs().get(i).name().equals(setting.name())) {
                    instance.setInput(i, setting.at(share));
                }
            }
            for (int i = 0; i < program.variables().size(); i++) {
                if (program.variables().get(i).name().equals(setting.name())) {
                    instance.setVariable(i, setting.at(share));
                }
            }
        }
    }
}
