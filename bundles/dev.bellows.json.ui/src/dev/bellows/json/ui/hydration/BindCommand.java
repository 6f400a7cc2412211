package dev.bellows.json.ui.hydration;

import dev.bellows.json.assist.ClassMatches;
import dev.bellows.json.check.Binding;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.ui.editor.JsonFile;
import dev.bellows.script.ui.Editors;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.Picker;
import dev.bellows.ui.shell.UiThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lets the user choose the class for the file in the active editor, from those that take most of its keys. */
@NonNullByDefault({})
public final class BindCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        JsonFile.editorOf(HandlerUtil.getActiveEditor(event)).ifPresent(BindCommand::choose);
        return null;
    }

    static void choose(ITextEditor editor) {
        IDocument document = Editors.documentOf(editor);
        Optional<ModFile> from =
                ModFile.of(document).filter(file -> file.resource().isPresent());
        if (from.isEmpty()) {
            Editors.complain("Only a file of an open mod can be bound to a class.");
            return;
        }
        Control owner = editor.getAdapter(Control.class);
        String text = document.get();
        Job.create("Finding classes for " + editor.getTitle(), (ICoreRunnable) monitor -> JsonFile.of(from.get())
                        .ifPresent(file -> {
                            List<Picker.Choice> choices = choices(file, text);
                            if (!monitor.isCanceled()) {
                                UiThread.later(
                                        owner,
                                        () -> Picker.open(
                                                owner,
                                                new Point(60, 20),
                                                "Bind " + editor.getTitle() + " to",
                                                choices));
                            }
                        }))
                .schedule();
    }

    private static List<Picker.Choice> choices(JsonFile file, String text) {
        List<Picker.Choice> choices = new ArrayList<>();
        for (ClassMatches.Match match :
                ClassMatches.of(JsonDocument.parse(text).root(), file.classes().program())) {
            choices.add(new Picker.Choice(
                    match.type(),
                    match.share(),
                    match.symbol().place(),
                    () -> file.bind(new Binding(match.type(), Optional.empty()))));
        }
        if (file.binding().isPresent()) {
            choices.add(
                    Math.min(1, choices.size()),
                    new Picker.Choice(
                            "No class",
                            "",
                            "Only the syntax is checked.",
                            () -> file.bind(new Binding("", Optional.empty()))));
        }
        return choices;
    }
}
