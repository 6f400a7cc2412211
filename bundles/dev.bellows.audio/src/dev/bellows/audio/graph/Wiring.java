package dev.bellows.audio.graph;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.model.graph.Node;
import java.util.Optional;

/** Which ports may be joined. The editor refuses, and the checker reports, by the same rule. */
public final class Wiring {
    private Wiring() {}

    /** Why a link between these ports is wrong; empty when it is not. */
    public static Optional<String> mismatch(AudioGraph graph, Node source, Port from, Node target, Port to) {
        if (!from.kind().fits(to.kind())) {
            return Optional.of("'" + to.name() + "' of '" + graph.title(target) + "' takes "
                    + to.kind().phrase() + ", but '" + graph.title(source) + "' gives "
                    + from.kind().phrase());
        }
        if (isStreamIntoChoice(source, target)) {
            return Optional.of("a Stream cannot feed a " + graph.type(target).title());
        }
        return Optional.empty();
    }

    public static boolean isStreamIntoChoice(Node source, Node target) {
        return source.getClassName().equals(Classes.STREAM)
                && (target.getClassName().equals(Classes.SELECTOR)
                        || target.getClassName().equals(Classes.PLAYLIST));
    }
}
