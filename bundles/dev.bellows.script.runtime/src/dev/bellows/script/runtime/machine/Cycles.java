package dev.bellows.script.runtime.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the cycles of strong references among objects, as strongly connected components (Tarjan's algorithm). */
final class Cycles {
    private static final int LONGEST_SHOWN = 12;

    private record Edge(String name, Node to) {}

    private static final class Node {
        final Instance object;
        final List<Edge> edges = new ArrayList<>(2);
        int followed;
        int index = -1;
        int low;
        /** The index of the root of its component, once that is known. */
        int component = -1;

        Node(Instance object) {
            this.object = object;
        }
    }

    private final Deque<Node> open = new ArrayDeque<>();
    private int visited;

    private Cycles() {}

    static List<Leak> among(List<Instance> objects) {
        Map<Object, Node> nodes = new LinkedHashMap<>();
        objects.forEach(object -> nodes.put(object, new Node(object)));
        for (Node node : nodes.values()) {
            node.object.forEachHeld((name, held) -> {
                if (held instanceof Instance && nodes.get(held) instanceof Node target) {
                    node.edges.add(new Edge(name, target));
                }
            });
        }
        Cycles search = new Cycles();
        Set<Integer> reported = new HashSet<>();
        Map<List<Leak.Link>, Integer> counts = new LinkedHashMap<>();
        for (Node node : nodes.values()) {
            if (node.index < 0) {
                search.visit(node);
            }
            List<Leak.Link> cycle = reported.add(node.component) ? shortestWayRound(node) : List.of();
            if (!cycle.isEmpty()) {
                counts.merge(cycle, 1, Integer::sum);
            }
        }
        return counts.entrySet().stream()
                .map(entry -> new Leak(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void visit(Node root) {
        Deque<Node> path = new ArrayDeque<>(List.of(root));
        while (!path.isEmpty()) {
            Node node = path.element();
            if (node.index < 0) {
                node.index = visited++;
                node.low = node.index;
                open.push(node);
            }
            if (node.followed == node.edges.size()) {
                path.pop();
                while (node.low == node.index && node.component < 0) {
                    open.pop().component = node.index;
                }
                continue;
            }
            Node next = node.edges.get(node.followed).to();
            if (next.index < 0) {
                path.push(next);
            } else {
                node.low = next.component < 0 ? Math.min(node.low, next.low) : node.low;
                node.followed++;
            }
        }
    }

    /** Empty when the node lies on no cycle. */
    private static List<Leak.Link> shortestWayRound(Node start) {
        Map<Node, Edge> cameFrom = new HashMap<>();
        Deque<Node> frontier = new ArrayDeque<>(List.of(start));
        while (!frontier.isEmpty() && !cameFrom.containsKey(start)) {
            Node node = frontier.remove();
            for (Edge edge : node.edges) {
                if (edge.to().component == start.component
                        && cameFrom.putIfAbsent(edge.to(), new Edge(edge.name(), node)) == null) {
                    frontier.add(edge.to());
                }
            }
        }
        List<Leak.Link> links = new ArrayList<>();
        for (Edge back = cameFrom.get(start);
                back != null;
                back = back.to() == start ? null : cameFrom.get(back.to())) {
            Instance object = back.to().object;
            links.add(new Leak.Link(object.type().type() + back.name(), object.origin));
        }
        return links.reversed().stream().limit(LONGEST_SHOWN).toList();
    }
}
