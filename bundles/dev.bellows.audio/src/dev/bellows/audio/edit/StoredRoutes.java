package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.GraphFactory;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** What a node itself stores of where its links lead, besides the links. */
record StoredRoutes(AudioGraph graph) {
    private static final String CHILDREN = "children";

    /** After a link from this node came or went. */
    void follow(Node source) {
        if (graph.kind() == GraphKind.SIGNAL) {
            listConsumers(source);
            return;
        }
        List<Link> routes = source.getOutgoing().stream()
                .filter(link -> link.getTarget().getClassName().equals(Classes.MIXER))
                .toList();
        switch (source.getClassName()) {
            case Classes.SOUND -> {
                putRoute(source, "outState", routes, link -> link.getTarget().getId());
                putRoute(source, "outStatePort", routes, Link::getTargetPort);
            }
            case Classes.AUX_OUT -> putRoute(source, "OSPort", routes, Link::getTargetPort);
            default -> mirror(source, source.getClassName().equals(Classes.AUX_SELECTOR) ? routes : List.of());
        }
    }

    private static void putRoute(Node source, String key, List<Link> routes, ToIntFunction<Link> number) {
        if (routes.isEmpty()) {
            Attributes.remove(source, key);
        } else {
            Attributes.put(source, key, number.applyAsInt(routes.getLast()));
        }
    }

    private static void mirror(Node selector, List<Link> routes) {
        selector.getMirrors()
                .removeAll(selector.getMirrors().stream()
                        .filter(mirror -> routes.stream().noneMatch(link -> isMirror(mirror, link)))
                        .toList());
        for (Link link : routes) {
            if (selector.getMirrors().stream().noneMatch(mirror -> isMirror(mirror, link))) {
                Link mirror = GraphFactory.eINSTANCE.createLink();
                mirror.setSourceId(link.getTarget().getId());
                mirror.setSourcePort(link.getTargetPort());
                mirror.setTargetPort(link.getSourcePort());
                selector.getMirrors().add(mirror);
            }
        }
    }

    private static boolean isMirror(Link mirror, Link link) {
        return mirror.getSourceId() == link.getTarget().getId()
                && mirror.getSourcePort() == link.getTargetPort()
                && mirror.getTargetPort() == link.getSourcePort();
    }

    private void listConsumers(Node source) {
        List<String> missing = new ArrayList<>(source.getOutgoing().stream()
                .map(link -> Integer.toString(link.getTarget().getId()))
                .toList());
        List<String> consumers = new ArrayList<>();
        for (String id : graph.values(source).texts(CHILDREN)) {
            if (missing.remove(id)) {
                consumers.add(id);
            }
        }
        consumers.addAll(missing);
        Attributes.putArray(source, CHILDREN, consumers);
    }
}
