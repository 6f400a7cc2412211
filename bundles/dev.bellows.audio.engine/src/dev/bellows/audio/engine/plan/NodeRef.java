package dev.bellows.audio.engine.plan;

/**
 * The node of a graph that a part of a plan came from.
 *
 * @param file empty for the project that is played, otherwise the path of its mixer or of an embedded project
 * @param label how messages name the node, such as {@code Bank 'Horn' (24580)}
 */
public record NodeRef(String file, long id, String label) {}
