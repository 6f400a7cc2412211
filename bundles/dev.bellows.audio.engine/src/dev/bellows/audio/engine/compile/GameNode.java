package dev.bellows.audio.engine.compile;

import dev.bellows.api.audio.AudioClass;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GameBehaviour;
import java.util.List;
import java.util.function.ToIntBiFunction;

/** How a node of the game that sound passes through, or comes from, becomes steps. */
public final class GameNode implements GameBehaviour {
    private final String className;
    private final ToIntBiFunction<AudioWiring, Site> steps;

    private GameNode(String className, ToIntBiFunction<AudioWiring, Site> steps) {
        this.className = className;
        this.steps = steps;
    }

    /** The game's other nodes hold settings or routes, which these read. */
    public static List<AudioClass> all() {
        return List.of(
                new GameNode(Classes.SOUND, AudioWiring::unchanged),
                new GameNode(Classes.BANK, AudioWiring::bank),
                new GameNode(Classes.STREAM, AudioWiring::stream),
                new GameNode(Classes.GENERATOR, AudioWiring::generator),
                new GameNode(Classes.BUS, AudioWiring::bus),
                new GameNode(Classes.SHADER, AudioWiring::shader),
                new GameNode(Classes.SELECTOR, (wiring, site) -> wiring.choice(site, 0)),
                new GameNode(
                        Classes.SWITCH,
                        (wiring, site) -> wiring.choice(site, Math.max(1, site.number("CrossfadeTime")) / 1000)),
                new GameNode(Classes.PLAYLIST, AudioWiring::playlist));
    }

    @Override
    public String className() {
        return className;
    }

    /** Appends its steps, and returns the position of the one that gives its sound. */
    int append(AudioWiring wiring, Site site) {
        return steps.applyAsInt(wiring, site);
    }
}
