package dev.bellows.audio.engine.compile;

import dev.bellows.audio.engine.dsp.PluginGuard;
import dev.bellows.audio.engine.plan.SignalFunction;
import dev.bellows.audio.engine.signal.SignalInstance;
import dev.bellows.audio.engine.signal.SignalProgram;
import org.eclipse.jdt.annotation.Nullable;

/** The graph of a signal file as a function of its inputs followed by its variables. */
record SignalFile(SignalProgram program) implements SignalFunction {
    @Override
    public boolean variesWithTime() {
        return program.variesWithTime();
    }

    @Override
    public Run newRun() {
        SignalInstance instance = program.newInstance();
        int inputCount = program.inputs().size();
        return new Run() {
            @Override
            public void reset(long seed) {
                instance.reset(seed);
            }

            @Override
            public @Nullable PluginGuard failure() {
                return instance.failure();
            }

            @Override
            public void step(double[] inputs, double[] outputs, double elapsed, double worldSeconds) {
                for (int i = 0; i < inputCount; i++) {
                    instance.setInput(i, inputs[i]);
                }
                for (int i = inputCount; i < inputs.length; i++) {
                    instance.setVariable(i - inputCount, inputs[i]);
                }
                instance.step(elapsed, worldSeconds);
                for (int i = 0; i < outputs.length; i++) {
                    outputs[i] = instance.output(i);
                }
            }
        };
    }
}
