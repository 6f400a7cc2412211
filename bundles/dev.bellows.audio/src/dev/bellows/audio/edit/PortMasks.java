package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.Origin;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.Node;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The bit masks in which a node stores the ports that show ({@code pi}) and those that keep updating ({@code pu}). */
record PortMasks(GraphEditor editor) {
    /** Files of the first form have no masks, and get none. Tells whether the port has a bit here. */
    boolean setBit(Node node, String key, Port port, boolean on) {
        NodePorts ports = editor.graph().ports(node);
        OptionalInt bit = ports.bit(port);
        if (bit.isEmpty() || editor.style().firstForm()) {
            return false;
        }
        boolean first = key.equals("pi");
        if ((first ? ports.isSwitchedOn(port) : ports.isUpdating(port)) == on) {
            return true;
        }
        Values values = editor.graph().values(node);
        BitSet mask = new BitSet();
        double[] words = values.numbers(key);
        for (int place = 0; place < words.length * Integer.SIZE; place++) {
            mask.set(place, ((long) words[place / Integer.SIZE] >> place % Integer.SIZE & 1) != 0);
        }
        if (first && Values.attribute(node, key).filter(own -> !own.isAppends()).isEmpty()) {
            ports.shown().forEach(shown -> ports.bit(shown).ifPresent(mask::set));
        }
        mask.set(bit.getAsInt(), on);
        int count = Math.max(
                values.origin(key) == Origin.OWN
                                && !values.written(key).orElseThrow().isAppends()
                        ? words.length
                        : 2,
                Math.ceilDiv(mask.length(), Integer.SIZE));
        Attributes.put(
                node,
                key,
                Form.ARRAY,
                IntStream.range(0, count).mapToObj(word -> word(mask, word)).toList());
        Values.attribute(node, key).orElseThrow().setAppends(false);
        return true;
    }

    private static int word(BitSet mask, int index) {
        return mask.get(index * Integer.SIZE, (index + 1) * Integer.SIZE).stream()
                .map(bit -> 1 << bit)
                .sum();
    }
}
