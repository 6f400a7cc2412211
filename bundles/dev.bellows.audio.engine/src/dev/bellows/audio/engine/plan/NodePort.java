package dev.bellows.audio.engine.plan;

import java.io.Serializable;

/** An output port of a node of the played project. */
public record NodePort(long node, long port) implements Serializable {}
