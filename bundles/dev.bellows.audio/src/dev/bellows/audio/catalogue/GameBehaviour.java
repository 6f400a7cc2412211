package dev.bellows.audio.catalogue;

import dev.bellows.api.audio.AudioClass;

/** What a class of the game does, as another plug-in of ours adds it. The catalogue has its description. */
public interface GameBehaviour extends AudioClass {
    /** The entry of its class. */
    default ClassType described() {
        return Catalogue.game().type(className()).orElseThrow();
    }

    @Override
    default String title() {
        return described().title();
    }

    @Override
    default String help() {
        return described().help();
    }
}
