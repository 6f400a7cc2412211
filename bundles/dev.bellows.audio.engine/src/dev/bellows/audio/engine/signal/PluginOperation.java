package dev.bellows.audio.engine.signal;

import dev.bellows.api.audio.Setting;
import dev.bellows.api.audio.SignalNode;
import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.audio.catalogue.PluginClass;
import dev.bellows.audio.engine.dsp.PluginGuard;

/** A signal node that came through the plug-in API. Once it has thrown, its input passes unchanged. */
final class PluginOperation implements Operation {
    private final PluginClass added;
    private final SignalNodeType type;
    private final int input;
    private final int[] slots;
    private final Setting[] settings;
    private final double[] values;
    private final PluginGuard guard;
    private SignalNode node = (x, _, _) -> x;
    private boolean timed;

    PluginOperation(PluginClass added, SignalNodeType type, Operands operands) {
        this(
                added,
                type,
                operands.input(),
                added.settings().stream()
                        .mapToInt(setting -> operands.slot(setting.key()))
                        .toArray());
    }

    private PluginOperation(PluginClass added, SignalNodeType type, int input, int[] slots) {
        this.added = added;
        this.type = type;
        this.input = input;
        this.slots = slots;
        settings = added.settings().toArray(Setting[]::new);
        values = new double[slots.length];
        guard = new PluginGuard(added);
        try {
            timed = type.variesWithTime();
            node = type.create();
        } catch (Exception | Error failure) {
            guard.trip(failure);
        }
    }

    @Override
    public double evaluate(Frame frame) {
        if (!guard.isTripped()) {
            for (int i = 0; i < slots.length; i++) {
                values[i] = Math.clamp(frame.slots[slots[i]], settings[i].min(), settings[i].max());
            }
            try {
                if (frame.first) {
                    node.reset();
                }
                return node.evaluate(frame.slots[input], values, frame.elapsed);
            } catch (Exception | Error failure) {
                guard.trip(failure);
            }
        }
        frame.failure = guard;
        return frame.slots[input];
    }

    @Override
    public Operation forInstance() {
        return new PluginOperation(added, type, input, slots);
    }

    @Override
    public boolean variesWithTime() {
        return timed;
    }
}
