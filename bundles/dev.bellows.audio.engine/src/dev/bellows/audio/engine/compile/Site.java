package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.engine.plan.NodeRef;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A node as the compiler sees it: wires lead through the ports of embedded projects, and attributes from an absent
 * preset can be set by the user.
 */
final class Site {
    /** The keys worth a dial when their preset is absent. */
    private static final Map<String, Set<String>> DIALLED = Map.of(
            Classes.AMPLITUDE, Set.of("curve", "innerRange", "outerRange", "slopeFactor"),
            Classes.FREQUENCY, Set.of("enableDistanceAtt", "filterStrength"),
            Classes.SPATIALITY, Set.of("spatialFactor"),
            Classes.BANK, Set.of("Volume", "Pitch"),
            Classes.BUS, Set.of("volume_dB"),
            Classes.FILTER, Set.of("volume_dB"),
            Classes.SOUND, Set.of("volume_dB"));

    /** The far end of a wire. */
    record End(Site site, int port) {}

    private final Compilation compilation;
    private final AudioGraph graph;
    private final Node node;
    private final Values values;
    private final NodeRef ref;

    /** The node that embeds this node's project. */
    private final Optional<Site> host;

    private Site(Compilation compilation, AudioGraph graph, String file, Node node, Optional<Site> host) {
        this.compilation = compilation;
        this.graph = graph;
        this.node = node;
        this.host = host;
        values = graph.values(node);
        String type = graph.type(node).title();
        String title = graph.title(node).strip().replaceAll("\\s+", " ");
        String label =
                title.equals(type + " " + node.getId()) ? title : type + " '" + title + "' (" + node.getId() + ")";
        ref = new NodeRef(
                file,
                node.getId(),
                file.isEmpty() ? label : label + " in " + graph.file().getFileName());
    }

    static Site in(Compilation compilation, AudioGraph graph, String file, Node node) {
        return new Site(compilation, graph, file, node, Optional.empty());
    }

    /** The Sounds of the compiled project, then those of the projects that it embeds. */
    static List<Site> sounds(Compilation compilation) {
        AudioGraph graph = compilation.graph();
        List<Site> sounds = new ArrayList<>();
        graph.nodes(Classes.SOUND).forEach(sound -> sounds.add(in(compilation, graph, "", sound)));
        for (Node embedding : graph.nodes(Classes.PROJECT)) {
            Site host = in(compilation, graph, "", embedding);
            host.referenced()
                    .ifPresent(inner ->
                            inner.nodes(Classes.SOUND).forEach(sound -> sounds.add(host.inside(inner, sound))));
        }
        return sounds;
    }

    private Site inside(AudioGraph inner, Node member) {
        return new Site(compilation, inner, inner.file() + "#" + node.getId(), member, Optional.of(this));
    }

    Site sibling(Node other) {
        return new Site(compilation, graph, ref.file(), other, host);
    }

    Compilation compilation() {
        return compilation;
    }

    AudioGraph graph() {
        return graph;
    }

    Node node() {
        return node;
    }

    Values values() {
        return values;
    }

    NodeRef ref() {
        return ref;
    }

    String title() {
        return graph.title(node);
    }

    boolean is(String className) {
        return node.getClassName().equals(className);
    }

    Optional<AudioGraph> referenced() {
        return graph.referenced(node);
    }

    /** Marks the node as played, and notes what it lacks. */
    Site used() {
        if (compilation.meets(ref)) {
            Shortcomings.note(this);
        }
        return this;
    }

    void lacks(Lack.Kind kind, String what, String explanation) {
        compilation.note(new Lack(ref, kind, what, explanation));
    }

    /** What is wired to an input port, in the order of the file. */
    List<End> sources(int port) {
        List<End> ends = new ArrayList<>();
        for (Link link : graph.links(node, port)) {
            ends.addAll(sibling(link.getSource()).through("acp_outs", link.getSourcePort()));
        }
        host.ifPresent(outer -> exposedAs("acp_ins", port).forEach(id -> ends.addAll(outer.sources(id))));
        return ends;
    }

    /** What an output port is wired to. */
    List<End> targets(int port) {
        List<End> ends = new ArrayList<>();
        for (Link link : node.getOutgoing()) {
            if (link.getSourcePort() == port && link.getTarget() != null) {
                ends.addAll(sibling(link.getTarget()).through("acp_ins", link.getTargetPort()));
            }
        }
        host.ifPresent(outer -> exposedAs("acp_outs", port).forEach(id -> ends.addAll(outer.targets(id))));
        return ends;
    }

    /** The input ports that may have a wire, in the order of the file. */
    List<Integer> wiredPorts() {
        Stream<Integer> exposed = host.stream()
                .flatMap(_ -> exposures(graph, "acp_ins"))
                .filter(entry -> entry.integer("piid") == node.getId())
                .map(entry -> entry.integer("port"));
        return Stream.concat(node.getIncoming().stream().map(Link::getTargetPort), exposed)
                .distinct()
                .toList();
    }

    /** The ports behind a port of an embedding node; for any other node, the port itself. */
    private List<End> through(String list, int port) {
        if (!is(Classes.PROJECT)) {
            return List.of(new End(this, port));
        }
        used();
        Optional<AudioGraph> project = referenced();
        if (project.isEmpty()) {
            return List.of();
        }
        if (host.isPresent()) {
            lacks(Lack.Kind.OTHER, "a project embedded in an embedded one", "is not allowed, and is not played");
            return List.of();
        }
        AudioGraph inner = project.get();
        List<End> ends = exposures(inner, list)
                .filter(entry -> outerPorts(inner, entry).contains(port))
                .flatMap(entry -> inner.node(entry.integer("piid")).stream()
                        .map(member -> new End(inside(inner, member), entry.integer("port"))))
                .toList();
        if (ends.isEmpty()) {
            lacks(Lack.Kind.OTHER, "port " + port, "is not exposed by the embedded project, so its wire is ignored");
        }
        return ends;
    }

    /** Whether this node embeds a project that takes the port for a group of its inputs. */
    boolean isGroupPort(int port) {
        return referenced().stream()
                .anyMatch(inner -> exposures(inner, "acp_ins")
                        .anyMatch(entry -> outerPorts(inner, entry).contains(port)));
    }

    private List<Integer> exposedAs(String list, int port) {
        return exposures(graph, list)
                .filter(entry -> entry.integer("piid") == node.getId() && entry.integer("port") == port)
                .flatMap(entry -> outerPorts(graph, entry).stream())
                .distinct()
                .toList();
    }

    private static Stream<Values> exposures(AudioGraph project, String list) {
        return project.values(project.model()).items(list).stream();
    }

    /** An exposed port is reached by its own id, and by that of its group. */
    private static List<Integer> outerPorts(AudioGraph project, Values entry) {
        int group = entry.isWritten("group") ? entry.integer("group") : -1;
        if (group < 0) {
            return List.of(entry.integer("id"));
        }
        List<Values> groups = exposures(project, "acp_groups").toList();
        return List.of(
                entry.integer("id"), group < groups.size() ? groups.get(group).integer("id") : group);
    }

    /** The node of a class that is wired to a settings port. */
    Optional<Site> settings(int port, String className) {
        Optional<Site> found = Optional.empty();
        for (End end : sources(port)) {
            if (end.site().is(className) && found.isEmpty()) {
                found = Optional.of(end.site().used());
            } else {
                refuse(end, port);
            }
        }
        return found;
    }

    /** Notes that a wire into a port is left out. */
    void refuse(End source, int port) {
        source.site().used();
        String name = graph.ports(node).input(port).map(Port::name).orElse(String.valueOf(port));
        lacks(
                Lack.Kind.OTHER,
                "the wire from " + source.site().ref().label(),
                "does not fit port " + name + " and is ignored");
    }

    double number(String key) {
        return dialled(key, values.number(key));
    }

    int integer(String key) {
        return (int) number(key);
    }

    boolean flag(String key) {
        return number(key) != 0;
    }

    /** An attribute in decibels, as a factor. */
    double gain(String key) {
        return gainOf(number(key));
    }

    static double gainOf(double decibels) {
        return Math.pow(10, Math.clamp(decibels, -200, 200) / 20);
    }

    /** A choice. Its dial, if it has one, counts through the choices from 0. */
    String choice(String key) {
        String chosen = values.text(key);
        List<String> choices = attribute(key).map(AttributeType::choices).orElse(List.of());
        if (!choices.contains(chosen)) {
            lacks(Lack.Kind.OTHER, key + " '" + chosen + "'", "is unknown to Bellows, so the default is played");
            return attribute(key).map(AttributeType::defaultValue).orElse("");
        }
        return choices.get(Math.clamp((long) dialled(key, choices.indexOf(chosen)), 0, choices.size() - 1));
    }

    /** A choice as the constant that has its name, apart from case and underscores. */
    <E extends Enum<E>> E choice(String key, E otherwise) {
        String chosen = choice(key).replace("_", "");
        for (E constant : otherwise.getDeclaringClass().getEnumConstants()) {
            if (constant.name().replace("_", "").equalsIgnoreCase(chosen)) {
                return constant;
            }
        }
        return otherwise;
    }

    Optional<AttributeType> attribute(String key) {
        return graph.type(node).attribute(key);
    }

    private double dialled(String key, double value) {
        Optional<String> preset = values.absentPreset();
        if (preset.isEmpty()
                || values.isWritten(key)
                || !DIALLED.getOrDefault(node.getClassName(), Set.of()).contains(key)) {
            return value;
        }
        String name = stem(preset.get()) + "." + key;
        attribute(key).ifPresent(type -> compilation.offer(presetDial(name, type, value)));
        return compilation.supplies().presetValues().getOrDefault(name, value);
    }

    private static Dial presetDial(String name, AttributeType type, double value) {
        List<String> choices = type.choices();
        if (!choices.isEmpty()) {
            String purpose = type.title() + ", from 0: " + String.join(", ", choices);
            return new Dial(name, Dial.Kind.PRESET, value, 0, choices.size() - 1, purpose);
        }
        String purpose = type.unit().isEmpty() ? type.title() : type.title() + " in " + type.unit();
        boolean ranged = type.hasRange();
        return new Dial(name, Dial.Kind.PRESET, value, ranged ? type.min() : 0, ranged ? type.max() : 1, purpose);
    }

    /** The name of the file that a reference names, without its ending. */
    static String stem(String reference) {
        return reference.replaceFirst("^.*[/\\\\}]", "").replaceFirst("\\.\\w+$", "");
    }
}
