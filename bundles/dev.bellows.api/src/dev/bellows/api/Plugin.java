package dev.bellows.api;

import dev.bellows.api.audio.AudioNodeType;
import dev.bellows.api.audio.EffectType;
import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.api.commands.Command;
import dev.bellows.api.files.FileType;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.api.script.ScriptRule;
import java.util.List;

/**
 * What a bundle adds to Bellows. Name the implementing class, which is public and has a public constructor without
 * parameters, in the bundle's file {@code META-INF/services/dev.bellows.api.Plugin}.
 *
 * <p>The class is instantiated at every start, so its constructor should do nothing. Each method is called only when its
 * kind of contribution is needed, perhaps more than once. The same code runs in the workbench, the command line and the
 * language server, so it may not use SWT, the Eclipse workspace or OSGi.
 */
public interface Plugin {
    /** Kinds of file to check and draw. */
    default List<FileType> fileTypes() {
        return List.of();
    }

    /** Rules for Enforce Script, with their fixes. */
    default List<ScriptRule> scriptRules() {
        return List.of();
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

    /** Functions of the engine for the interpreter. */
    default List<NativeLibrary> natives() {
        return List.of();
    }

    /** Commands of the command line. */
    default List<Command> commands() {
        return List.of();
    }
}
