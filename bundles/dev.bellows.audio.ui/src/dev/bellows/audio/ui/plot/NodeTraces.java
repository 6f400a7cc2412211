package dev.bellows.audio.ui.plot;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.plan.Attenuation;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.signal.SignalInstance;
import dev.bellows.audio.engine.signal.SignalProgram;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.ui.plot.Chart.Trace;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The charts that explain a node, worked out by the same code that plays it. */
public record NodeTraces(AudioGraph graph, Supplies supplies, Scene scene) {
    private static final Axis DECIBELS = Axis.of(-48, 24);
    private static final int MOST = 6;

    public List<Trace> of(Node node) {
        if (graph.kind() == GraphKind.SIGNAL) {
            return signal(graph, List.of(new SignalProgram.Output(node.getId(), graph.title(node))));
        }
        return switch (node.getClassName()) {
            case Classes.AMPLITUDE -> List.of(attenuation(EventCompiler.attenuation(graph, node, supplies)));
            case Classes.FREQUENCY -> List.of(muffling(node));
            case Classes.FILTER, Classes.FILTER_CHAIN ->
                List.of(response(
                        "dB against Hz, for quiet sound", EventCompiler.response(graph, node, supplies, scene)));
            case Classes.SIGNAL ->
                graph.referenced(node)
                        .map(file -> signal(file, SignalProgram.compile(file).outputs()))
                        .orElse(List.of());
            default -> List.of();
        };
    }

    private static Trace attenuation(Attenuation attenuation) {
        Axis metres = Axis.of(0, Math.max(1, attenuation.outerRange() * 1.05));
        return Trace.of("Gain against metres", metres, Axis.of(0, 1), attenuation::gainAt);
    }

    private Trace muffling(Node node) {
        double metres = Math.hypot(
                scene.emitter().east() - scene.listener().east(),
                scene.emitter().north() - scene.listener().north());
        return response(
                "dB against Hz, at " + Math.round(metres) + " m",
                EventCompiler.muffling(graph, node, supplies, metres, 0));
    }

    private static Trace response(String title, DoubleUnaryOperator gain) {
        return Trace.of(title, Axis.HERTZ, DECIBELS, hertz -> 20 * Math.log10(gain.applyAsDouble(hertz)));
    }

    /** Each of some nodes against each input that it depends on, with the other inputs at their own values. */
    private static List<Trace> signal(AudioGraph file, List<SignalProgram.Output> nodes) {
        SignalProgram program = SignalProgram.compile(file);
        SignalInstance instance = program.newInstance();
        List<Trace> traces = new ArrayList<>();
        for (SignalProgram.Output node : nodes) {
            for (int index = 0; index < program.inputs().size() && traces.size() < MOST; index++) {
                SignalProgram.Input input = program.inputs().get(index);
                Axis across = Axis.of(Math.min(input.min(), input.max()), Math.max(input.min(), input.max()));
                double[] heights = sweep(instance, index, across, node.id());
                DoubleSummaryStatistics range = Arrays.stream(heights).summaryStatistics();
                if (range.getMax() > range.getMin() && input.id() != node.id()) {
                    Axis up = Axis.of(range.getMin(), range.getMax());
                    traces.add(new Trace(node.name() + " against " + input.name(), across, up, heights));
                }
            }
        }
        return traces;
    }

    private static double[] sweep(SignalInstance instance, int input, Axis across, int node) {
        return Trace.sample(across, value -> {
            instance.reset(0);
            instance.setInput(input, value);
            instance.step(0, 0);
            return instance.valueOf(node);
        });
    }
}
