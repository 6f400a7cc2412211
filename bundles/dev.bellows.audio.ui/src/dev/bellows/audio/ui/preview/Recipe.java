package dev.bellows.audio.ui.preview;

import dev.bellows.audio.engine.compile.EventCompiler;
import dev.bellows.audio.engine.compile.Supplies;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.remote.Cue;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.core.text.SourceText;
import dev.bellows.ui.mods.ModFile;
import java.util.Optional;

/** All that a job needs to prepare a node for playing. It reads a graph of its own, which nobody edits meanwhile. */
record Recipe(EventCompiler compiler, ModFile file, SourceText text, int nodeId, Supplies supplies) {
    /** Empty when the text is broken or has lost the node. Reads files. */
    Optional<Cue.Survey> survey() {
        return Cue.survey(compiler, AudioEditor.libraryOf(file), file.location(), text.text(), nodeId, supplies);
    }

    /** The same, with its sound decoded for rendering in this process. */
    Optional<EventPlan> prepare() {
        return survey().map(survey -> survey.cue().prepare(compiler));
    }
}
