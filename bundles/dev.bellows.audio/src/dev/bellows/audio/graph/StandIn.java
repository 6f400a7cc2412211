package dev.bellows.audio.graph;

import dev.bellows.model.graph.Element;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.text.ResourceName;
import java.util.Locale;

/**
 * Something that a node refers to and that is not to be had, usually because it is part of the game.
 *
 * @param reference as the file has it, with its GUID
 * @param element the place of the reference
 * @param broken whether the file is there but cannot be read
 */
public record StandIn(Kind kind, String reference, Node node, Element element, boolean broken) {
    /** What is absent, and what takes its place. */
    public enum Kind {
        SAMPLE("silence"),
        SIGNAL("neutral values"),
        PRESET("typical values"),
        MIXER("a pass-through"),
        VARIABLES("fixed values"),
        PROJECT("silence");

        private final String substitute;

        Kind(String substitute) {
            this.substitute = substitute;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String substitute() {
            return substitute;
        }
    }

    /** The reference without its GUID. */
    public String path() {
        return ResourceName.parse(reference)
                .map(ResourceName::path)
                .filter(path -> !path.isEmpty())
                .orElse(reference);
    }

    /** Such as "signal Sounds/Distance.sig". */
    public String name() {
        return kind.label() + " " + path();
    }

    /** Such as "signal Sounds/Distance.sig is absent; stand-in: neutral values". */
    public String describe() {
        return name() + (broken ? " cannot be read" : " is absent") + "; stand-in: " + kind.substitute();
    }
}
