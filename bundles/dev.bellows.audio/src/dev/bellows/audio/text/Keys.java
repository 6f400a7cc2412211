package dev.bellows.audio.text;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.model.graph.Group;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Node;
import java.util.Set;

/** The keys that the model holds in features of their own, not as attributes. */
final class Keys {
    static final String ID = "id";
    static final String NAME = "name";
    static final String COMMENT = "comment";
    static final String POSITION = "tl";
    static final String MEMBERS = "children";
    static final String PORT = "port";
    static final String LINKS = "links";

    /** Links by port, in current projects and mixers. */
    static final String INS = "ins";

    /** The audio input of the first form, and every input of a Signal node to this day. */
    static final String CONNS = "conns";

    /** The control inputs of the first form. */
    static final String IOPS = "iops";

    /** The branches of the first form. */
    static final String IOP_PORTS = "iopPorts";

    /** The links of one entry of {@link #IOPS} and its like, by the class of their source. */
    static final String CONN = "conn";

    /** The links of an operation of a signal graph. */
    static final String OPERANDS = "inputs";

    /** The one link of an Output of a signal graph. */
    static final String RESULT = "input";

    static final String LINK_CLASS = "ConnectionClass";
    static final String PORT_CLASS = "ConnectionsClass";
    static final String WRAPPER_CLASS = "IOPConnectionClass";

    private static final Set<String> OF_PARTS = Set.of(ID, NAME, COMMENT);
    private static final Set<String> OF_SIGNAL_NODES = Set.of(POSITION, OPERANDS, RESULT);
    private static final Set<String> OF_OTHER_NODES = Set.of(POSITION, INS, CONNS, IOPS, IOP_PORTS);

    private Keys() {}

    static boolean isFeatureOf(Item item, GraphKind kind, String key) {
        return switch (item) {
            case Node _ ->
                OF_PARTS.contains(key) || (kind == GraphKind.SIGNAL ? OF_SIGNAL_NODES : OF_OTHER_NODES).contains(key);
            case Group _ -> OF_PARTS.contains(key) || key.equals(MEMBERS);
            default -> false;
        };
    }
}
