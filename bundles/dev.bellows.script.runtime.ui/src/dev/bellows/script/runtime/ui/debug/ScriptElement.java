package dev.bellows.script.runtime.ui.debug;

import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What all parts of the model share. */
@NonNullByDefault({})
abstract class ScriptElement extends DebugElement {
    ScriptElement(ScriptTarget target) {
        super(target);
    }

    ScriptTarget target() {
        return (ScriptTarget) getDebugTarget();
    }

    @Override
    public String getModelIdentifier() {
        return ScriptTarget.MODEL;
    }
}
