package dev.bellows.audio.catalogue;

import java.nio.charset.StandardCharsets;

/**
 * One end for wires on a node.
 *
 * @param id the number that links name; unique among a node's inputs, and among its outputs
 * @param many whether it takes any number of links
 * @param optional whether it stays hidden until it is switched on or wired
 * @param key the attribute that a signal on it replaces, of the node or of a Filter's effect; empty for none
 */
public record Port(
        int id,
        String name,
        PortKind kind,
        boolean output,
        boolean many,
        boolean optional,
        String key,
        Evidence evidence) {
    /** The audio input of every node that has just one. */
    public static final int IN = 64;

    /** The main output of the nodes of projects and mixers. */
    public static final int OUT = 65;

    /** The main input, and the only output, of the nodes of a signal graph. */
    public static final int VALUE = 0;

    public static Port input(int id, String name, PortKind kind) {
        boolean many =
                kind == PortKind.AUDIO || kind == PortKind.MIX || kind == PortKind.AUX || kind == PortKind.UNKNOWN;
        return new Port(id, name, kind, false, many, false, "", Evidence.SEEN);
    }

    public static Port output(int id, String name, PortKind kind) {
        return new Port(id, name, kind, true, true, false, "", Evidence.SEEN);
    }

    /** A signal input that is hidden until it is needed. */
    public static Port control(int id, String name) {
        return input(id, name, PortKind.SIGNAL).hidden();
    }

    /** The id of the port of a Selector's branch, which is a hash of the branch's name. */
    public static int idOfBranch(String name) {
        int hash = 0;
        for (byte next : name.getBytes(StandardCharsets.UTF_8)) {
            hash = hash * 37 + Byte.toUnsignedInt(next);
        }
        return hash & Integer.MAX_VALUE;
    }

    public Port hidden() {
        return new Port(id, name, kind, output, many, true, key, evidence);
    }

    public Port takingMany() {
        return new Port(id, name, kind, output, true, optional, key, evidence);
    }

    public Port replacing(String attribute) {
        return new Port(id, name, kind, output, many, optional, attribute, evidence);
    }

    public Port assumed() {
        return new Port(id, name, kind, output, many, optional, key, Evidence.ASSUMED);
    }
}
