package dev.bellows.json.ui.wizard;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.generate.Flavour;
import dev.bellows.json.generate.GeneratedClasses;
import dev.bellows.json.generate.Namespace;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.ui.editor.JsonFile;
import dev.bellows.script.ide.change.NewScript;
import dev.bellows.script.symbols.Program;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.ModProjects;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The script that a request would make, or why it would make none.
 *
 * @param request with the blanks filled in that could be
 * @param notes a line for each problem in the sample
 */
record Draft(
        Request request, Optional<String> objection, String script, List<String> notes, Optional<JsonFile> sample) {
    private static Draft refused(Request request, String objection) {
        return new Draft(request, Optional.of(objection), "", List.of(), Optional.empty());
    }

    /** Reads the sample and the mod, so it is not for the UI thread. */
    static Draft of(Request request) {
        try {
            if (request.sample().isBlank()) {
                return refused(request, "Choose a JSON file as the sample.");
            }
            Path sample = Path.of(request.sample()).toAbsolutePath().normalize();
            Path folder = request.folder().isBlank() ? sample.getParent() : Path.of(request.folder());
            Optional<JsonFile> file = Optional.<Path>ofNullable(folder)
                    .flatMap(ModProjects::holding)
                    .flatMap(project -> JsonFile.of(ModFile.of(project).sibling(sample)));
            return file.isEmpty() ? refused(request, "Choose a folder of an open mod.") : of(request, file.get());
        } catch (InvalidPathException malformed) {
            return refused(request, "That is no path: " + malformed.getReason());
        } catch (UnreadableFileException refusal) {
            return refused(request, "The sample cannot be read: " + refusal.getMessage());
        }
    }

    private static Draft of(Request asked, JsonFile file) throws UnreadableFileException {
        Path location = file.from().location();
        SourceText saved = file.project().file(location).text();
        SourceText source = saved.withText(file.open().texts().getOrDefault(location, saved.text()));
        JsonDocument document = JsonDocument.parse(source.text());
        Program program = file.classes().program();
        Path folder = asked.folder().isBlank()
                ? NewScript.folderNear(file.project(), location.getParent())
                : Path.of(asked.folder());
        Namespace names = Namespace.at(file.project(), folder, program);
        String name = asked.flavour().isEmpty() && asked.name().isBlank()
                ? GeneratedClasses.nameFor(String.valueOf(location.getFileName()), document, names)
                : asked.name().strip();
        Flavour flavour = asked.flavour().orElseGet(() -> Flavour.usualFor(program, document.root()));
        Request request = new Request(asked.sample(), folder.toString(), name, Optional.of(flavour));
        Optional<String> objection = NewScript.objection(program, name, "", false);
        if (objection.isPresent() || Files.exists(folder.resolve(name + ".c"))) {
            return refused(request, objection.orElse(name + ".c exists already."));
        }
        GeneratedClasses classes = GeneratedClasses.of(document, name, flavour, names);
        List<String> notes = classes.problems().stream()
                .map(problem -> "Line " + source.position(problem.offset()).line() + ": " + problem.message())
                .toList();
        return new Draft(
                request,
                classes.script().isEmpty() ? Optional.of(notes.getFirst()) : Optional.empty(),
                classes.script(),
                notes,
                Optional.of(file));
    }

    Path location() {
        return Path.of(request.folder(), request.name() + ".c").normalize();
    }

    /** Whether the sample lies in the mod, so that the mod's settings can bind it. */
    boolean canBind() {
        return sample.filter(file -> file.project().isChecked(file.from().location()))
                .isPresent();
    }
}
