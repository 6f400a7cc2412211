package dev.bellows.script.ui.navigation;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ui.CaretCommand;
import org.eclipse.search.ui.NewSearchUI;

/** Searches for the symbol at the caret. */
public final class FindReferences extends CaretCommand {
    @Override
    protected Runnable prepare(Caret caret, OpenFile file, Progress progress) throws RefusedException {
        Target target = Target.at(file, caret.offset())
                .orElseThrow(() -> new RefusedException("Put the caret on the name of a class, function or variable."));
        return () -> NewSearchUI.runQueryInBackground(new ReferenceSearch(caret.file(), target));
    }
}
