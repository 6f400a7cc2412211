package dev.bellows.script.runtime.machine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Objects that keep each other alive.
 *
 * @param cycle one shortest way round, starting at the oldest object
 * @param times how many such cycles were made at the same places
 */
public record Leak(List<Link> cycle, int times) {
    /**
     * An object of a cycle.
     *
     * @param holder its class with the field that holds the next, as in {@code Gate.m_Guard}
     * @param origin where it was made
     */
    public record Link(String holder, Location origin) {}

    /** A heading, and a line for each object. */
    public List<String> lines(Path folder) {
        List<String> lines = new ArrayList<>();
        lines.add("leaked " + (times == 1 ? "a cycle" : times + " cycles") + " of strong references: "
                + cycle.stream().map(Link::holder).collect(Collectors.joining(" -> "))
                + " -> back; make one of them weak");
        for (Link link : cycle) {
            lines.add("    " + link.holder() + ": its object was made at "
                    + link.origin().describe(folder));
        }
        return lines;
    }
}
