package dev.bellows.ui.library;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Installations;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.swt.widgets.Composite;

/** Takes nothing, or a folder that holds a game. */
final class GameFolderField extends DirectoryFieldEditor {
    private final Optional<Dialect> wanted;

    /**
     * @param wanted empty when either game will do
     * @param otherwise what holds while the field is empty
     */
    GameFolderField(String key, Optional<Dialect> wanted, String otherwise, Composite parent) {
        this.wanted = wanted;
        init(key, wanted.map(Dialect::gameName).orElse("Game") + ":");
        setChangeButtonText("Browse...");
        createControl(parent);
        getTextControl(parent).setMessage(otherwise);
        // The platform checks on keys alone, and so misses what the mouse pastes.
        getTextControl(parent).addModifyListener(_ -> valueChanged());
    }

    @Override
    protected boolean doCheckState() {
        String folder = getStringValue();
        Optional<String> fault = folder.isBlank() ? Optional.empty() : faultOf(folder);
        fault.ifPresent(this::setErrorMessage);
        return fault.isEmpty();
    }

    private Optional<String> faultOf(String folder) {
        try {
            Path path = Path.of(folder);
            Optional<Dialect> found = path.isAbsolute() ? Installations.gameIn(path) : Optional.empty();
            if (found.isEmpty()) {
                return Optional.of("That folder holds no game.");
            }
            return wanted.filter(game -> game != found.get())
                    .map(game -> "That is " + found.get().gameName() + ", not " + game.gameName() + ".");
        } catch (InvalidPathException e) {
            return Optional.of("That is no folder.");
        }
    }
}
