package dev.bellows.json.ui.editor;

import dev.bellows.core.diagnostics.Position;
import dev.bellows.json.check.Binding;
import dev.bellows.json.check.JsonChecker;
import dev.bellows.json.classes.ScriptClasses;
import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.project.Project;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.ui.Editors;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.text.LanguageTester;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/** A JSON file with the project that it is read in. */
public record JsonFile(ModFile from, OpenFile open) {
    public static final String CONTENT_TYPE = "dev.bellows.json.ui.json";

    /** May have to read the project, so it is not for the UI thread. */
    public static Optional<JsonFile> of(ModFile from) {
        return OpenFiles.ifReadable(from).map(open -> new JsonFile(from, open));
    }

    /** The part as a text editor, if it shows JSON. */
    public static Optional<ITextEditor> editorOf(@Nullable IWorkbenchPart part) {
        return part instanceof ITextEditor editor && new LanguageTester().test(editor, "", new Object[0], CONTENT_TYPE)
                ? Optional.of(editor)
                : Optional.empty();
    }

    public Project project() {
        return open.project();
    }

    public ScriptClasses classes() {
        FileTypes types = open.workspace().check().types();
        return types.get(JsonChecker.class).classes(types, project());
    }

    public Optional<Binding> binding() {
        return Binding.of(project(), from.location());
    }

    /** Enters a binding in the mod's settings, or tells the user why not. The check that follows brings it into force. */
    public void bind(Binding binding) {
        Path settings = Binding.settingsFile(project(), from.location());
        try {
            binding.save(settings, from.location());
            from.sibling(settings).refresh();

        } catch (IOException failure) {
            StatusManager.getManager()
                    .handle(Status.warning("Cannot bind the file: " + failure.getMessage()), StatusManager.SHOW);
        }
    }

    /** Opens the declaration of a field or class. */
    public void show(Symbol symbol) {
        classes()
                .fileOf(symbol)
                .ifPresent(file -> Editors.show(
                        from,
                        new Place(
                                file.location(),
                                symbol.header().offset(),
                                symbol.name().length(),
                                new Position(symbol.header().line(), 1))));
    }
}
