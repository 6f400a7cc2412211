package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.PluginClass;
import dev.bellows.audio.engine.output.SoundDevices;
import dev.bellows.audio.engine.plan.Attenuation;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.engine.sample.Sample;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.unit.MeasuredResponse;
import dev.bellows.audio.engine.unit.Muffler;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Node;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Prepares sound events for playing. Keep one for as long as sounds are played: it remembers decoded samples, and reads
 * one again when its file has changed. Any thread may use it, but nobody may edit a graph while it is being compiled.
 */
public final class EventCompiler {

    private final SampleShelf shelf = new SampleShelf();

    /** Whether {@link #prepare} can play from this node. */
    public static boolean isAudible(Node node) {
        return PluginClass.named(node.getClassName())
                .filter(PluginClass::isAudioNode)
                .isPresent();
    }

    /** The Sound nodes of a project, then those of the projects that it embeds. */
    public static List<EventName> events(AudioGraph graph) {
        return Site.sounds(new Compilation(graph, Supplies.NONE, new SampleShelf())).stream()
                .map(sound -> new EventName(sound.title(), sound.ref()))
                .toList();
    }

    /** The plan of a Sound's event or, for an audition, of what comes out of any other audible node. Reads files. */
    public EventPlan prepare(AudioGraph graph, Node node, Supplies supplies) {
        return loaded(survey(graph, node, supplies));
    }

    /** The plan of one of the {@link #events}. Reads files. */
    public EventPlan prepare(AudioGraph graph, EventName event, Supplies supplies) {
        return loaded(plan(graph, event, supplies));
    }

    /** A plan that tells what an event lacks and what can be set. No sound is decoded, so it is not for playing. */
    public EventPlan survey(AudioGraph graph, EventName event) {
        return plan(graph, event, Supplies.NONE);
    }

    /** The same for any audible node. */
    public EventPlan survey(AudioGraph graph, Node node, Supplies supplies) {
        Compilation compilation = new Compilation(graph, supplies, shelf);
        return compilation.plan(Site.in(compilation, graph, "", node));
    }

    private EventPlan plan(AudioGraph graph, EventName event, Supplies supplies) {
        Compilation compilation = new Compilation(graph, supplies, shelf);
        Site sound = Site.sounds(compilation).stream()
                .filter(site -> site.ref().equals(event.node()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the graph has no event " + event.name()));
        return compilation.plan(sound);
    }

    private static EventPlan loaded(EventPlan plan) {
        plan.samples().forEach(Sample::preload);
        return plan;
    }

    /** The gain against distance that an Amplitude node gives, for a plot. */
    public static Attenuation attenuation(AudioGraph graph, Node amplitude, Supplies supplies) {
        return ShaderSettings.attenuation(alone(graph, amplitude, supplies));
    }

    /** The gain against hertz that a Frequency node gives at a distance and an angle off axis, in degrees. */
    public static DoubleUnaryOperator muffling(
            AudioGraph graph, Node frequency, Supplies supplies, double distance, double offAxis) {
        Site site = alone(graph, frequency, supplies);
        Muffler muffler = new Muffler(ShaderSettings.muffling(site, new ControlWiring()), SoundDevices.SAMPLE_RATE, 1);
        muffler.place(distance);
        muffler.steer(Math.abs(Math.IEEEremainder(Math.toRadians(offAxis), 2 * Math.PI)), 0, 0, 0);
        return muffler::response;
    }

    /** The gain against hertz of a Filter or a FilterChain, for quiet sound and with the signals of a scene. */
    public static DoubleUnaryOperator response(AudioGraph graph, Node filter, Supplies supplies, Scene scene) {
        Site site = alone(graph, filter, supplies);
        ControlWiring controls = new ControlWiring();
        StepList steps = new StepList();
        FilterSteps.append(site, steps.add(new Step.Intake(site.ref())), steps, controls);
        return new MeasuredResponse(steps.toList(), controls.plan(), scene)::gainAt;
    }

    private static Site alone(AudioGraph graph, Node node, Supplies supplies) {
        return Site.in(new Compilation(graph, supplies, new SampleShelf()), graph, "", node);
    }
}
