package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.PluginClass;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.engine.plan.Branching;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.engine.plan.Resampling;
import dev.bellows.audio.engine.plan.Step;
import dev.bellows.audio.engine.unit.RenderContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Follows audio wires back from a node, and makes the steps of all that it passes. A node that feeds two others is
 * played twice, since they may start it at different times and rates.
 */
final class AudioWiring {
    private static final int MOST_STEPS = 20_000;
    private static final int BUS_VOLUME = 0;
    private static final int BUS_DSP = 1;
    private static final int BUS_FIRST_CHANNEL = 2;
    private static final int SHADER_DSP = 4;

    private final StepList steps;
    private final ControlWiring controls;
    private final Set<NodeRef> path = new HashSet<>();

    AudioWiring(StepList steps, ControlWiring controls) {
        this.steps = steps;
        this.controls = controls;
    }

    /** The steps of each wire into a port. */
    List<Integer> inputs(Site site, int port) {
        return site.sources(port).stream().map(end -> input(site, port, end)).toList();
    }

    private int input(Site site, int port, Site.End end) {
        Site source = end.site();
        if (!source.graph().type(source.node()).isKnown()) {
            return output(source);
        }
        if (!EventCompiler.isAudible(source.node()) || source.is(Classes.SOUND)) {
            site.refuse(end, port);
            return silence(site);
        }
        return output(source);
    }

    /** The step that gives a node's sound. */
    int output(Site site) {
        if (path.size() >= RenderContext.MAX_DEPTH || steps.size() >= MOST_STEPS) {
            String limits = RenderContext.MAX_DEPTH + " nodes in a row and " + MOST_STEPS + " in all";
            site.compilation()
                    .note(new Lack(site.ref(), Lack.Kind.OTHER, "its sound", "is beyond the limits of " + limits));
            return silence(site);
        }
        if (!path.add(site.ref())) {
            site.lacks(Lack.Kind.OTHER, "its own output", "is wired back into it, and is left out there");
            return silence(site);
        }
        int output = node(site.used());
        path.remove(site.ref());
        return output;
    }

    private int node(Site site) {
        PluginClass added = PluginClass.named(site.node().getClassName())
                .filter(PluginClass::isAudioNode)
                .orElse(null);
        if (added == null) {
            return unchanged(site);
        }
        return added.contributed() instanceof GameNode node
                ? node.append(this, site)
                : PluginSteps.append(added, site, () -> unchanged(site), steps, controls);
    }

    /** What goes into a node, which is also what comes out of one of an unknown class. */
    int unchanged(Site site) {
        return steps.sum(site.ref(), inputs(site, Port.IN));
    }

    int bank(Site site) {
        return steps.add(SourceSteps.bank(site, controls));
    }

    int stream(Site site) {
        return steps.add(SourceSteps.stream(site));
    }

    int generator(Site site) {
        return atOwnRate(site, steps.add(SourceSteps.generator(site, controls)), Resampling.FIR_8);
    }

    private int silence(Site site) {
        return steps.sum(site.ref(), List.of());
    }

    private int atOwnRate(Site site, int input, Resampling resampling) {
        String rate = site.choice("sampleRate");
        return rate.matches("\\d+")
                ? steps.add(new Step.Rate(site.ref(), List.of(input), Integer.parseInt(rate), resampling))
                : input;
    }

    /** The channels that a node asks for; 0 when it leaves them to its input. */
    static int channels(Site site) {
        String channels = site.choice("channels");
        return channels.matches("[1-8]") ? Integer.parseInt(channels) : 0;
    }

    int bus(Site site) {
        int channels = channels(site);
        Step.SourceLimit limit = site.flag("enableLimitation")
                ? new Step.SourceLimit(
                        Math.max(1, site.integer("sourceLimit")),
                        site.choice("sourceLimitType").equals("Dynamic"),
                        site.flag("volumeCompensation"))
                : Step.SourceLimit.NONE;
        int sound = steps.add(new Step.Mix(site.ref(), inputs(site, Port.IN), channels, limit));
        sound = FilterSteps.onPort(site, BUS_DSP, sound, steps, controls);
        sound = atOwnRate(site, sound, site.choice("resampler", Resampling.LINEAR));
        if (site.flag("channelVolume") && channels > 0) {
            List<Integer> ports = IntStream.range(0, channels)
                    .mapToObj(channel -> controls.port(site, BUS_FIRST_CHANNEL + channel, 1))
                    .toList();
            sound = steps.add(new Step.ChannelGains(site.ref(), List.of(sound), ports));
        }
        sound = steps.gain(site.ref(), sound, site.gain("volume_dB"), controls.port(site, BUS_VOLUME, 1));
        return steps.feed(site, sound);
    }

    int shader(Site site) {
        int sound = unchanged(site);
        sound = FilterSteps.onPort(site, SHADER_DSP, sound, steps, controls);
        return ShaderSettings.append(site, sound, steps, controls);
    }

    int playlist(Site site) {
        List<Integer> inputs = site.wiredPorts().stream()
                .filter(port -> port >= 1 && port <= site.integer("portsCount"))
                .sorted()
                .map(port -> steps.sum(site.ref(), inputs(site, port)))
                .toList();
        return steps.add(new Step.Playlist(site.ref(), inputs));
    }

    int choice(Site site, double crossfade) {
        Branches branches = new Branches(site, site.wiredPorts(), site::sources);
        List<Integer> inputs = new ArrayList<>();
        for (Branches.Branch branch : branches.list()) {
            List<Integer> layers = branch.ends().stream()
                    .map(end -> input(site, branch.port(), end))
                    .toList();
            int sound = steps.sum(site.ref(), layers);
            inputs.add(branch.gain() == 1 ? sound : steps.gain(site.ref(), sound, branch.gain(), Step.UNWIRED));
        }
        Branching branching = branches.branching(controls, branch -> steps.hasSource(inputs.get(branch)));
        return steps.add(new Step.Choice(site.ref(), List.copyOf(inputs), branching, crossfade));
    }
}
