package dev.bellows.script.ui.navigation;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.navigation.Link;
import dev.bellows.script.ide.navigation.Links;
import dev.bellows.script.ui.CaretCommand;
import dev.bellows.script.ui.Editors;
import dev.bellows.ui.shell.Picker;
import java.util.List;

/** Lists the overrides of the method at the caret, or the layers and subclasses of the class. */
public final class OpenImplementation extends CaretCommand {
    @Override
    protected Runnable prepare(Caret caret, OpenFile file, Progress progress) throws RefusedException {
        List<Link> links = Links.toImplementations(file, caret.offset());
        if (links.isEmpty()) {
            throw new RefusedException("Put the caret on the name of a method or a class.");
        }
        return () -> caret.choose(
                "Implementations",
                links.stream()
                        .map(link -> new Picker.Choice(
                                link.label(),
                                link.target().location().getFileName().toString(),
                                link.label(),
                                () -> Editors.show(caret.file(), link.target())))
                        .toList());
    }
}
