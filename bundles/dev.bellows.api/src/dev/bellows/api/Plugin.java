package dev.bellows.api;

import dev.bellows.api.audio.AudioClass;
import dev.bellows.api.audio.AudioNodeType;
import dev.bellows.api.audio.EffectType;
import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.api.commands.Command;
import dev.bellows.api.files.FileType;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.api.script.ScriptRule;
import java.util.List;
import java.util.Set;

/**
 * What a bundle adds to Bellows. Name the implementing class, which is public and has a public constructor without
 * parameters, in the bundle's file {@code META-INF/services/dev.bellows.api.Plugin}.
 *
 * <p>The class is instantiated at every start, so its constructor should do nothing. Each method is called only when its
 * kind of contribution is needed, perhaps more than once. The same code runs in the workbench, the command line and the
 * language server, so it may not use SWT, the Eclipse workspace or OSGi.
 */
public interface Plugin {
    /** Kinds of file to check, draw and edit. */
    default List<FileType> fileTypes() {
        return List.of();
    }

    /** Rules for Enforce Script, with their fixes. */
    default List<ScriptRule> scriptRules() {
        return List.of();
    }

    /** The ids of all the rules that its file types and script rules report, so that a misspelt one in settings is noticed. */
    default Set<String> ruleIds() {
        return Set.of();
    }

    /** Effects for Filter nodes. */
    default List<EffectType> effects() {
        return List.of();
    }

    /** Nodes for audio projects. */
    default List<AudioNodeType> audioNodes() {
        return List.of();
    }

    /** Nodes for signal graphs. */
    default List<SignalNodeType> signalNodes() {
        return List.of();
    }

    /**
     * Classes to read, check and edit that leave sound as it is, such as one that a game update brought. One whose name
     * ends in {@code DSPTypeClass} is an effect for Filter nodes, and any other a node for audio projects.
     */
    default List<AudioClass> audioClasses() {
        return List.of();
    }

    /** Functions of the engine for the interpreter. */
    default List<NativeLibrary> natives() {
        return List.of();
    }

    /** Commands for the command line, the workbench and the language server. */
    default List<Command> commands() {
        return List.of();
    }
}
