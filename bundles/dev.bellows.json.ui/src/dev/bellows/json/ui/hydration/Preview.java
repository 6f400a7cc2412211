package dev.bellows.json.ui.hydration;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.TextEncoding;
import dev.bellows.json.assist.ClassMatches;
import dev.bellows.json.check.Binding;
import dev.bellows.json.classes.ScriptClasses;
import dev.bellows.json.classes.Target;
import dev.bellows.json.hydrate.Hydration;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.ui.editor.JsonFile;
import java.util.List;
import java.util.Optional;

/**
 * What the Hydration view shows for one text.
 *
 * @param headline with links, whose targets are the constants here
 * @param suggestion the class that an unbound file seems to be for
 */
record Preview(String headline, List<Hydration.Row> rows, Optional<JsonFile> file, Optional<Binding> suggestion) {
    static final String CHOOSE = "choose";
    static final String ACCEPT = "accept";
    static final String GENERATE = "generate";

    static final Preview NO_EDITOR =
            saying("Open a JSON file to see which fields it fills and which keys are ignored.");

    static Preview saying(String headline) {
        return new Preview(headline, List.of(), Optional.empty(), Optional.empty());
    }

    /** Not for the UI thread. */
    static Preview of(JsonFile file, String text) {
        JsonDocument document = JsonDocument.parse(text);
        Optional<Binding> binding = file.binding();
        if (binding.isEmpty()) {
            return unbound(file, document);
        }
        try {
            Target target = binding.get().target(file.classes());
            Hydration hydration = Hydration.of(document, encodingOf(file), target);
            String state = document.isValid()
                    ? hydration.summary() + "."
                    : "the file is not JSON, so nothing loads. Once mended: " + hydration.summary() + ".";
            String headline = target + ": " + state + "  " + link(CHOOSE, "Change class...");
            return new Preview(headline, hydration.rows(), Optional.of(file), Optional.empty());
        } catch (ScriptClasses.UnknownTypeException unknown) {
            return saying("This file is bound to a class, but " + unknown.getMessage() + "  "
                    + link(CHOOSE, "Change class..."));
        }
    }

    private static Preview unbound(JsonFile file, JsonDocument document) {
        Optional<ClassMatches.Match> likely = ClassMatches.of(
                        document.root(), file.classes().program())
                .stream()
                .findFirst()
                .filter(match -> match.matched() * 2 > match.keys()
                        && file.from().resource().isPresent());
        String offer = likely.map(
                        match -> link(ACCEPT, "Bind it to " + match.symbol().name()) + " (" + match.share() + "),  ")
                .orElse("");
        String headline = "This file is bound to no class.  " + offer
                + link(CHOOSE, offer.isEmpty() ? "Choose a class" : "choose another") + "  or  "
                + link(GENERATE, "generate classes") + ".";
        return new Preview(
                headline,
                List.of(),
                Optional.of(file),
                likely.map(match -> new Binding(match.type(), Optional.empty())));
    }

    private static TextEncoding encodingOf(JsonFile file) {
        try {
            return file.project().file(file.from().location()).text().encoding();
        } catch (UnreadableFileException notSavedYet) {
            return TextEncoding.UTF_8;
        }
    }

    private static String link(String target, String label) {
        return "<a href=\"" + target + "\">" + label + "</a>";
    }
}
