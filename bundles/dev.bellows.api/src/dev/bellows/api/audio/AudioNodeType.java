package dev.bellows.api.audio;

/** A node of audio projects: a source with an output, or an effect with an input and an output. */
public sealed interface AudioNodeType extends AudioClass permits SourceType, EffectType {
    /** The key of the list that holds a new node of this type in its file. */
    default String section() {
        return "plugin_nodes";
    }
}
