package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.dsp.PluginGuard;
import dev.bellows.audio.engine.plan.Branching;
import dev.bellows.audio.engine.plan.ControlPlan;
import dev.bellows.audio.engine.plan.ControlPlan.Compute;
import dev.bellows.audio.engine.plan.ControlPlan.Control;
import dev.bellows.audio.engine.plan.ControlPlan.Hold;
import dev.bellows.audio.engine.plan.ControlPlan.ReadDial;
import dev.bellows.audio.engine.plan.ControlPlan.ReadDistance;
import dev.bellows.audio.engine.plan.ControlPlan.ReadVariable;
import dev.bellows.audio.engine.plan.NodePort;
import dev.bellows.audio.engine.plan.Setting;
import dev.bellows.audio.engine.plan.SignalFunction;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.engine.scene.Scene;
import java.util.Arrays;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** The running signals of one voice. They are computed 60 times a second, and at once when the scene changes. */
public final class Controls {
    private static final double FRAME_SECONDS = 1.0 / 60;

    private interface Operation {
        void run(RenderContext context, double elapsed, boolean sceneChanged);

        default void reset(long seed) {}
    }

    private final ControlPlan plan;
    private final Scene scene;
    private final double[] initial;
    private final double[] slots;
    private final Operation[] operations;
    private final boolean changesByItself;
    private int sceneRevision;
    private double sinceFrame;
    private double untilFrame;

    public Controls(ControlPlan plan, Scene scene, Bearing bearing, Memory memory) {
        this.plan = plan;
        this.scene = scene;
        initial = new double[plan.initial().size()];
        Arrays.setAll(initial, plan.initial()::get);
        slots = initial.clone();
        operations = Parts.of(plan.steps(), Operation[]::new, step -> operation(step, bearing, memory));
        changesByItself = plan.changesByItself();
    }

    private Operation operation(Control control, Bearing bearing, Memory memory) {
        return switch (control) {
            case ReadDial read -> {
                Scene.Cell cell = scene.cell(read.dial());
                yield (_, _, _) -> slots[read.slot()] = get(read.wired(), or(cell.value(), read.initial()));
            }
            case ReadDistance read -> {
                Scene.Cell cell = scene.cell(read.dial());
                yield (_, _, _) -> slots[read.slot()] = or(cell.value(), bearing.distance());
            }
            case ReadVariable read -> {
                Scene.Cell cell = scene.cell(read.variable().name());
                VariableTally tally = memory.tally(read.variable());
                yield (_, _, _) -> slots[read.slot()] = read.curve().applyAsDouble(or(cell.value(), tally.value()));
            }
            case Hold hold ->
                (_, _, sceneChanged) -> slots[hold.slot()] = slots[sceneChanged ? hold.source() : hold.slot()];
            case Compute compute -> new Computation(compute);
        };
    }

    private static double or(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }

    public void start(RenderContext context, long seed) {
        System.arraycopy(initial, 0, slots, 0, slots.length);
        for (Operation operation : operations) {
            operation.reset(seed);
        }
        sceneRevision = scene.revision();
        sinceFrame = 0;
        untilFrame = FRAME_SECONDS;
        compute(context, true);
    }

    /** Called before each block, with the length of the one before. */
    public void advance(RenderContext context, double seconds) {
        if (operations.length == 0) {
            return;
        }
        sinceFrame += seconds;
        untilFrame -= seconds;
        boolean due = untilFrame <= 0;
        if (due) {
            untilFrame = Math.max(0, untilFrame + FRAME_SECONDS);
        }
        int revision = scene.revision();
        boolean sceneChanged = revision != sceneRevision;
        if (sceneChanged || (due && changesByItself)) {
            sceneRevision = revision;
            compute(context, sceneChanged);
        }
    }

    private void compute(RenderContext context, boolean sceneChanged) {
        for (Operation operation : operations) {
            operation.run(context, sinceFrame, sceneChanged);
        }
        sinceFrame = 0;
    }

    /** The signal on a port, which is finite, or else the given value. */
    public double get(int port, double withoutSignal) {
        return port == Step.UNWIRED ? withoutSignal : or(slots[port], withoutSignal);
    }

    double get(Setting setting) {
        return get(setting.port(), setting.value());
    }

    public int choose(Branching branching) {
        return branching.choose(get(branching.port(), Double.NaN));
    }

    public boolean changesByItself() {
        return changesByItself;
    }

    /** Adds the latest values on the project's output ports that are not there yet. For display, from any thread. */
    public void show(Map<NodePort, Double> values) {
        for (ControlPlan.Outlet outlet : plan.outlets()) {
            double value = slots[outlet.slot()];
            if (outlet.node().file().isEmpty() && !Double.isNaN(value)) {
                values.putIfAbsent(new NodePort(outlet.node().id(), outlet.port()), value);
            }
        }
    }

    /** Runs a Signal node, and keeps what is not finite out of the slots. */
    private final class Computation implements Operation {
        private final Compute step;
        private final SignalFunction.Run run;
        private final double[] inputs;
        private final double[] outputs;
        private @Nullable PluginGuard reported;

        Computation(Compute step) {
            this.step = step;
            run = step.function().newRun();
            inputs = new double[step.inputs().size()];
            outputs = new double[step.outputs().size()];
        }

        @Override
        public void reset(long seed) {
            run.reset(Dice.derive(seed, step.node().id()));
        }

        @Override
        public void run(RenderContext context, double elapsed, boolean sceneChanged) {
            for (int i = 0; i < inputs.length; i++) {
                inputs[i] = get(step.inputs().get(i), 0);
            }
            run.step(inputs, outputs, elapsed, context.seconds());
            PluginGuard failure = run.failure();
            if (failure != reported) {
                reported = failure;
                context.faults().report(step.node(), Fault.Kind.PLUGIN_BYPASSED, failure);
            }
            for (int i = 0; i < outputs.length; i++) {
                if (Double.isFinite(outputs[i])) {
                    slots[step.outputs().get(i)] = outputs[i];
                } else {
                    context.faults().report(step.node(), Fault.Kind.BAD_SIGNAL);
                }
            }
        }
    }
}
