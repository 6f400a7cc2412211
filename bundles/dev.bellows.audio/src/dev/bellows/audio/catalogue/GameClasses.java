package dev.bellows.audio.catalogue;

import dev.bellows.api.audio.AudioClass;
import java.util.List;
import java.util.stream.Stream;

/** The descriptions of the game's classes. They reach the {@link Catalogue} through a plug-in. */
public final class GameClasses {
    /** In the order of the palette and the reference page. */
    public static final List<AudioClass> ALL = Stream.of(
                    SourceNodes.all(),
                    RoutingNodes.all(),
                    SettingsNodes.all(),
                    MixerNodes.all(),
                    SignalNodes.all(),
                    EffectTypes.all(),
                    ItemTypes.all())
            .<AudioClass>flatMap(List::stream)
            .toList();

    private GameClasses() {}
}
