package dev.bellows.audio.catalogue;

import dev.bellows.api.Plugin;
import dev.bellows.api.audio.AudioClass;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Plugins;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Every class that audio graphs are made of. The reader, the rules, the palette, the property sheet and the reference
 * page all derive from it. Immutable; {@link #with} makes a larger one.
 */
public final class Catalogue {
    static final String EFFECT_SUFFIX = "DSPTypeClass";

    private static final Catalogue GAME = new Catalogue(Map.of())
            .with(Plugins.installed().<AudioClass>all(Plugin::audioClasses).stream()
                    .map(Contribution::value)
                    .filter(ClassType.class::isInstance)
                    .map(ClassType.class::cast)
                    .toList());

    private static final class Installed {
        static final Catalogue ALL = GAME.with(PluginClass.installedTypes());
    }

    private final Map<String, ClassType> types;

    private Catalogue(Map<String, ClassType> types) {
        this.types = types;
    }

    /** The classes of the game, which plug-ins of ours describe in full. */
    public static Catalogue game() {
        return GAME;
    }

    /** The classes of the game and of the installed plug-ins. */
    public static Catalogue standard() {
        return Installed.ALL;
    }

    /** This catalogue and more. A class of the same name is replaced. */
    public Catalogue with(List<? extends ClassType> more) {
        Map<String, ClassType> all = new LinkedHashMap<>(types);
        for (ClassType type : more) {
            all.put(type.className(), type);
        }
        return new Catalogue(all);
    }

    public Optional<ClassType> type(String className) {
        return Optional.ofNullable(types.get(className));
    }

    /** Never fails: for a class that is not here, a type that is not {@linkplain NodeType#isKnown known}. */
    public NodeType node(String className) {
        return types.get(className) instanceof NodeType known ? known : NodeType.unknown(className);
    }

    /** The types of node that a kind of file can hold, in the order of a palette. */
    public List<NodeType> nodes(GraphKind kind) {
        return all(NodeType.class)
                .filter(type -> type.sections().containsKey(kind))
                .sorted(Comparator.comparing(NodeType::category))
                .toList();
    }

    /** What a Filter's {@code DSPObject} can be. */
    public List<ItemType> effects() {
        return all(ItemType.class)
                .filter(type -> type.className().endsWith(EFFECT_SUFFIX))
                .toList();
    }

    private <T extends ClassType> Stream<T> all(Class<T> sort) {
        return types.values().stream().filter(sort::isInstance).map(sort::cast);
    }
}
