package dev.bellows.audio.text;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A link as a node's text has it, in whichever form.
 *
 * @param holders the entries around {@code entry}, from the node's member inwards
 */
record StoredLink(int sourceId, int sourcePort, int targetPort, Entry entry, List<Entry> holders) {
    /** Stands for an id or a port that is missing or no whole number. */
    static final int NONE = -1;

    static List<StoredLink> of(Entry node, GraphKind kind) {
        List<StoredLink> links = new ArrayList<>();
        for (Entry member : node.body().entries()) {
            if (kind == GraphKind.SIGNAL) {
                addOperands(member, links);
            } else {
                addPorts(member, links);
            }
        }
        return links;
    }

    private static void addOperands(Entry member, List<StoredLink> links) {
        if (member.key().equals(Keys.RESULT)) {
            int source = member.value().map(StoredLink::whole).orElse(NONE);
            if (source != NONE) {
                links.add(new StoredLink(source, Port.VALUE, Port.VALUE, member, List.of()));
            }
        } else if (member.key().equals(Keys.OPERANDS)) {
            for (Entry link : member.body().objects()) {
                links.add(new StoredLink(
                        whole(link, Keys.ID), Port.VALUE, whole(link, Keys.PORT), link, List.of(member)));
            }
        }
    }

    private static void addPorts(Entry member, List<StoredLink> links) {
        boolean firstForm = List.of(Keys.CONNS, Keys.IOPS, Keys.IOP_PORTS).contains(member.key());
        if (!firstForm && !member.key().equals(Keys.INS)) {
            return;
        }
        for (Entry port : member.body().objects()) {
            if (port.key().equals(Keys.WRAPPER_CLASS)) {
                port.find(Keys.CONN).ifPresent(conn -> {
                    for (Entry bundle : conn.body().objects()) {
                        addLinks(whole(port, Keys.PORT), List.of(member, port, conn, bundle), links);
                    }
                });
            } else {
                addLinks(firstForm ? Port.IN : whole(port, Keys.ID), List.of(member, port), links);
            }
        }
    }

    private static void addLinks(int targetPort, List<Entry> around, List<StoredLink> links) {
        around.getLast().find(Keys.LINKS).ifPresent(list -> {
            List<Entry> holders =
                    Stream.concat(around.stream(), Stream.of(list)).toList();
            for (Entry link : list.body().objects()) {
                links.add(new StoredLink(whole(link, Keys.ID), whole(link, Keys.PORT), targetPort, link, holders));
            }
        });
    }

    /** The format leaves out what is 0. */
    static int whole(Entry object, String key) {
        return object.find(key).flatMap(Entry::value).map(StoredLink::whole).orElse(0);
    }

    static int whole(Token token) {
        return Numbers.parseInt(token.value()).orElse(NONE);
    }
}
