package dev.bellows.audio.catalogue;

import dev.bellows.api.Plugin;
import dev.bellows.api.audio.AudioClass;
import dev.bellows.api.audio.AudioNodeType;
import dev.bellows.api.audio.EffectType;
import dev.bellows.api.audio.Setting;
import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.api.audio.SourceType;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What an effect or a node does, as it comes through the plug-in API, with its entry in the catalogue.
 *
 * @param settings as the plug-in first gave them
 */
public record PluginClass(Origin origin, AudioClass contributed, ClassType type, List<Setting> settings) {
    /** The low bits of the ids of such nodes, which no class of the game has. */
    private static final int CODE = 1023;

    private static final String SECTION = "plugin_nodes";
    private static final int MOST_SETTINGS = 30;

    /** A Filter keeps the ports below this for its blend and its volume. */
    private static final int FIRST_EFFECT_PORT = 2;

    private static final class Installed {
        static final Map<String, PluginClass> ALL = all(Plugins.installed());
    }

    /** The installed one of this name. */
    public static Optional<PluginClass> named(String className) {
        return Optional.ofNullable(Installed.ALL.get(className));
    }

    static List<ClassType> installedTypes() {
        return Installed.ALL.values().stream().map(PluginClass::type).toList();
    }

    /** Whether it stands by itself in an audio project, rather than in a Filter or a signal graph. */
    public boolean isAudioNode() {
        return type instanceof NodeType node && node.sections().containsKey(GraphKind.PROJECT);
    }

    public boolean isSource() {
        return contributed instanceof SourceType;
    }

    private static Map<String, PluginClass> all(Plugins plugins) {
        Map<String, PluginClass> all = new LinkedHashMap<>();
        for (List<PluginClass> door : List.of(
                plugins.<EffectType, PluginClass>all(Plugin::effects, added -> of(added, PluginClass::effect)),
                plugins.<AudioNodeType, PluginClass>all(Plugin::audioNodes, added -> of(added, PluginClass::audioNode)),
                plugins.<SignalNodeType, PluginClass>all(
                        Plugin::signalNodes, added -> of(added, PluginClass::signalNode)),
                plugins.<AudioClass, PluginClass>all(
                        PluginClass::undescribed, added -> of(added, PluginClass::plain)))) {
            for (PluginClass added : door) {
                PluginClass holder = all.putIfAbsent(added.type.className(), added);
                if (holder != null) {
                    plugins.report("the plug-in " + added.origin.id() + " cannot add the class "
                            + added.type.className() + ", which " + holder.origin.id() + " has");
                }
            }
        }
        return all;
    }

    private static List<AudioClass> undescribed(Plugin plugin) {
        return plugin.audioClasses().stream()
                .filter(added -> !(added instanceof ClassType))
                .toList();
    }

    /** The classes of the game are described in the catalogue, so a plug-in of ours adds just what they do. */
    private static <T extends AudioClass> PluginClass of(Contribution<T> added, Function<T, ClassType> description) {
        T contributed = added.value();
        if (contributed instanceof GameBehaviour behaviour) {
            return new PluginClass(added.origin(), contributed, behaviour.described(), List.of());
        }
        if (Catalogue.game().type(contributed.className()).isPresent()
                || !contributed.className().matches("[A-Z]\\w*")) {
            throw new IllegalArgumentException("'" + contributed.className() + "' is taken, or is no class name");
        }
        return new PluginClass(
                added.origin(), contributed, description.apply(contributed), List.copyOf(contributed.settings()));
    }

    private static ClassType plain(AudioClass added) {
        if (added instanceof SignalNodeType) {
            return signalNode(added);
        }
        return added.className().endsWith(Catalogue.EFFECT_SUFFIX) ? effect(added) : audioNode(added);
    }

    private static ClassType effect(AudioClass effect) {
        if (!effect.className().endsWith(Catalogue.EFFECT_SUFFIX)) {
            throw new IllegalArgumentException(effect.className() + " does not end in " + Catalogue.EFFECT_SUFFIX);
        }
        return ItemType.of(
                effect.className(),
                effect.title().strip(),
                effect.help().strip(),
                attributes(effect, FIRST_EFFECT_PORT));
    }

    private static ClassType audioNode(AudioClass added) {
        boolean source = added instanceof SourceType;
        NodeType.Builder node = node(added, source ? Category.SOURCE : Category.EFFECT)
                .in(
                        GraphKind.PROJECT,
                        added instanceof AudioNodeType placed ? placed.section().strip() : SECTION)
                .code(CODE, 0);
        if (!source) {
            node.ports(Port.input(Port.IN, "In", PortKind.AUDIO));
        }
        return node.ports(Port.output(Port.OUT, "Out", PortKind.AUDIO)).build();
    }

    private static ClassType signalNode(AudioClass added) {
        return node(added, Category.FUNCTION)
                .in(GraphKind.SIGNAL, "Ops")
                .ports(SignalNodes.IN, SignalNodes.OUT)
                .build();
    }

    private static NodeType.Builder node(AudioClass added, Category category) {
        return NodeType.named(
                        added.className(),
                        added.title().strip(),
                        category,
                        added.help().strip())
                .attributes(attributes(added, 1));
    }

    private static AttributeType.Builder[] attributes(AudioClass added, int firstPort) {
        List<Setting> settings = added.settings();
        if (settings.size() > MOST_SETTINGS
                || settings.stream().map(Setting::key).distinct().count() < settings.size()) {
            throw new IllegalArgumentException(
                    added.className() + " has more than " + MOST_SETTINGS + " settings, or two with one key");
        }
        AttributeType.Builder[] attributes = new AttributeType.Builder[settings.size()];
        for (int i = 0; i < attributes.length; i++) {
            Setting setting = settings.get(i);
            attributes[i] = AttributeType.number(setting.key(), setting.title(), setting.help())
                    .range(setting.min(), setting.max(), setting.unit())
                    .byDefault(setting.defaultValue())
                    .port(firstPort + i);
        }
        return attributes;
    }
}
