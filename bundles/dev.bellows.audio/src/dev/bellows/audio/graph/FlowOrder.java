package dev.bellows.audio.graph;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Orders nodes so that each comes after all that feed it, and finds the links that make that impossible. */
public final class FlowOrder {
    private record Visit(Node node, Iterator<Link> links) {}

    private final Set<Node> done = new LinkedHashSet<>();
    private final List<Link> backLinks = new ArrayList<>();

    /** Takes in these nodes and everything upstream of them. */
    public FlowOrder(Collection<Node> ends) {
        for (Node end : ends) {
            if (!done.contains(end)) {
                visit(end);
            }
        }
    }

    /** Keeps its own stack, since a chain can be longer than the thread's is deep. */
    private void visit(Node end) {
        Set<Node> open = new HashSet<>(Set.of(end));
        Deque<Visit> path = new ArrayDeque<>();
        path.push(new Visit(end, end.getIncoming().iterator()));
        while (!path.isEmpty()) {
            Visit visit = path.getFirst();
            if (!visit.links().hasNext()) {
                path.pop();
                open.remove(visit.node());
                done.add(visit.node());
                continue;
            }
            Link link = visit.links().next();
            Node source = link.getSource();
            if (source != null && carriesFlow(link) && !done.contains(source)) {
                if (open.add(source)) {
                    path.push(new Visit(source, source.getIncoming().iterator()));
                } else {
                    backLinks.add(link);
                }
            }
        }
    }

    /** False for a link from a master to its slave, which carries only starts and stops and may go in a circle. */
    public static boolean carriesFlow(Link link) {
        Node source = link.getSource();
        return source == null
                || !source.getClassName().equals(Classes.SOUND)
                || !link.getTarget().getClassName().equals(Classes.SOUND);
    }

    /** Sources first. */
    public Set<Node> nodes() {
        return Collections.unmodifiableSet(done);
    }

    /** Without these links there would be no cycle. */
    public List<Link> backLinks() {
        return Collections.unmodifiableList(backLinks);
    }
}
