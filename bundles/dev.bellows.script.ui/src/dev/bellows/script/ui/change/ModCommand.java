package dev.bellows.script.ui.change;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.change.Change;
import dev.bellows.script.ide.change.Modding;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ui.CaretCommand;
import dev.bellows.script.ui.Editors;
import dev.bellows.ui.shell.Picker;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** "Mod This Class" and, with {@code :method} after the class's name in the extension, "Override This Method". */
public final class ModCommand extends CaretCommand implements IExecutableExtension {
    private boolean ofMethod;

    @Override
    @NonNullByDefault({})
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        ofMethod = "method".equals(data);
    }

    @Override
    protected Runnable prepare(Caret caret, OpenFile file, Progress progress) throws RefusedException {
        List<Change> changes =
                ofMethod ? Modding.overrides(file, caret.offset()) : Modding.layers(file, caret.offset());
        if (changes.isEmpty()) {
            throw new RefusedException(
                    ofMethod
                            ? "Put the caret on a method of the game or of a dependency that can be overridden, and that your mod does not override yet."
                            : "Put the caret on a class of the game or of a dependency that can be modded, and that your mod does not mod yet.");
        }
        return () -> caret.choose(
                "Choose the mod",
                changes.stream()
                        .map(change ->
                                new Picker.Choice(change.label(), "", "", () -> Editors.apply(caret.file(), change)))
                        .toList());
    }
}
