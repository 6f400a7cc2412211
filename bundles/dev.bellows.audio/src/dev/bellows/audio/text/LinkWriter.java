package dev.bellows.audio.text;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Brings the links in the draft of one node in line with the model, in the form that its file uses. */
final class LinkWriter {
    /** The first form groups links by the class code of their source, less this. */
    private static final int FIRST_CODE = 4;

    private static final int CODE_MASK = 1023;

    private final Node node;
    private final Draft draft;
    private final GraphKind kind;
    private final FileStyle style;
    private final List<String> order;

    LinkWriter(Node node, Draft draft, GraphKind kind, FileStyle style, List<String> order) {
        this.node = node;
        this.draft = draft;
        this.kind = kind;
        this.style = style;
        this.order = order;
    }

    void write() {
        List<StoredLink> gone = new ArrayList<>(
                draft.origin().map(entry -> StoredLink.of(entry, kind)).orElse(List.of()));
        for (Link link : Stream.concat(node.getIncoming().stream(), node.getMirrors().stream())
                .toList()) {
            if (!gone.removeIf(stored -> isStoredAs(link, stored))) {
                add(link);
            }
        }
        gone.forEach(stored -> remove(draft, stored, 0));
    }

    private static boolean isStoredAs(Link link, StoredLink stored) {
        return stored.entry().offset() == link.getOffset()
                && stored.sourceId() == link.getSourceId()
                && stored.sourcePort() == link.getSourcePort()
                && stored.targetPort() == link.getTargetPort();
    }

    /** Takes with it each holder that is left without links. */
    private static void remove(Draft parent, StoredLink stored, int depth) {
        boolean innermost = depth == stored.holders().size();
        Draft child = parent.childrenByOffset()
                .get((innermost ? stored.entry() : stored.holders().get(depth)).offset());
        if (child == null) {
            return;
        }
        if (!innermost) {
            remove(child, stored, depth + 1);
        }
        if (innermost || child.children().stream().noneMatch(Draft::hasBlock)) {
            parent.children().remove(child);
        }
    }

    private void add(Link link) {
        int port = link.getTargetPort();
        if (node.getClassName().equals(Classes.SIGNAL_OUTPUT)) {
            draft.children().removeIf(child -> child.key().equals(Keys.RESULT));
            draft.insert(Draft.line(Keys.RESULT, Integer.toString(link.getSourceId())), order);
        } else if (kind == GraphKind.SIGNAL) {
            member(Keys.OPERANDS).add(connection(link.getSourceId(), port));
        } else if (node.getClassName().equals(Classes.SIGNAL)) {
            addByClass(wrapped(member(Keys.CONNS), port), link);
        } else if (!style.firstForm()) {
            addTo(
                    keyed(
                            member(Keys.INS),
                            Keys.PORT_CLASS,
                            style.numbered() ? "con:" + port : "connections",
                            Keys.ID,
                            port),
                    link);
        } else if (port == Port.IN) {
            addByClass(member(Keys.CONNS), link);
        } else {
            boolean branch = node.getClassName().equals(Classes.SELECTOR) && port != 0;
            addByClass(wrapped(member(branch ? Keys.IOP_PORTS : Keys.IOPS), port), link);
        }
    }

    private Draft member(String key) {
        return draft.find(key).filter(Draft::hasBlock).orElseGet(() -> draft.insert(Draft.block(key, ""), order));
    }

    private Draft wrapped(Draft ports, int port) {
        return list(
                keyed(ports, Keys.WRAPPER_CLASS, style.numbered() ? "iop:" + port : "iopConnection", Keys.PORT, port),
                Keys.CONN);
    }

    private void addByClass(Draft bundles, Link link) {
        int code = (link.getSourceId() & CODE_MASK) - FIRST_CODE;
        addTo(keyed(bundles, Keys.PORT_CLASS, style.numbered() ? "con:" + code : "connections", Keys.ID, code), link);
    }

    private void addTo(Draft port, Link link) {
        list(port, Keys.LINKS).add(connection(link.getSourceId(), link.getSourcePort()));
    }

    private static Draft list(Draft object, String key) {
        return object.find(key).filter(Draft::hasBlock).orElseGet(() -> object.add(Draft.block(key, "")));
    }

    /** The object of a list whose key holds a number. A new one goes ahead of those with higher numbers. */
    private static Draft keyed(Draft list, String className, String name, String key, int number) {
        List<Draft> objects = list.children();
        for (Draft object : objects.reversed()) {
            if (object.key().equals(className) && object.whole(key) == number) {
                return object;
            }
        }
        Draft added = Draft.block(className, name);
        added.add(Draft.line(key, Integer.toString(number)));
        objects.add(
                (int) objects.stream()
                        .takeWhile(object -> object.whole(key) < number)
                        .count(),
                added);
        return added;
    }

    private Draft connection(int id, int port) {
        Draft link = Draft.block(Keys.LINK_CLASS, style.numbered() ? id + ":" + port : "connection");
        link.add(Draft.line(Keys.ID, Integer.toString(id)));
        link.add(Draft.line(Keys.PORT, Integer.toString(port)));
        return link;
    }
}
