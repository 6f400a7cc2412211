package dev.bellows.json.check;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.classes.ScriptClasses;
import dev.bellows.json.classes.Target;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonFormatter;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The class that the settings name for a JSON file, as in {@code "Config"} or {@code "Config for context"}.
 *
 * @param type as a script writes it
 * @param mechanism empty for the usual one of the type
 */
public record Binding(String type, Optional<Mechanism> mechanism) {
    private static final String SECTION = "json";
    private static final String FOR = " for ";

    public static Binding parse(String written) {
        int at = written.lastIndexOf(FOR);
        Optional<Mechanism> mechanism = at < 0
                ? Optional.empty()
                : Mechanism.named(written.substring(at + FOR.length()).strip());
        return new Binding((mechanism.isPresent() ? written.substring(0, at) : written).strip(), mechanism);
    }

    /** The last pattern that matches decides. An empty class binds nothing. */
    public static Optional<Binding> of(Project project, Path location) {
        return project.settingsFor(location)
                .flatMap(settings -> settings.jsonClassOf(location))
                .filter(written -> !written.isBlank())
                .map(Binding::parse);
    }

    /** The settings file that holds a file's binding. It need not exist yet. */
    public static Path settingsFile(Project project, Path location) {
        return project.settingsFor(location)
                .map(Settings::folder)
                .or(() -> project.modOf(location).map(Mod::location))
                .orElse(location.getParent())
                .resolve(Settings.FILE_NAME);
    }

    public Target target(ScriptClasses classes) throws ScriptClasses.UnknownTypeException {
        return Target.of(classes, type, mechanism);
    }

    /** Enters this binding in a settings file, which is made if need be. All else in it stays as it is. */
    public void save(Path settings, Path file) throws IOException {
        SourceText old = Files.exists(settings) ? SourceText.read(settings) : SourceText.of("{\n  \"version\": 1\n}\n");
        String path = settings.getParent().relativize(file).toString().replace('\\', '/');
        JsonDocument document = JsonDocument.parse(old.text());
        Optional<Problem> obstacle = JsonFormatter.obstacle(document);
        if (obstacle.isPresent() || !(document.root() instanceof JsonObject root)) {
            throw new IOException("mend " + settings + " first: "
                    + obstacle.map(Problem::message).orElse("it is no object"));
        }
        String pattern = path.contains("/") ? path : "/" + path;
        String value = JsonScalar.quote(toString());
        String step = JsonFormatter.indentStep(old.text());
        String text;
        if (root.get(SECTION).orElse(JsonScalar.NULL) instanceof JsonObject section) {
            text = put(old, section, pattern, value, step + step, step);
        } else {
            String line = old.lineEnd() + step + step + JsonScalar.quote(pattern) + ": " + value;
            text = put(old, root, SECTION, "{" + line + old.lineEnd() + step + "}", step, "");
        }
        old.withText(text).saveOver(old, settings);
    }

    /** Replaces the value of a key, or adds it as the last. */
    private static String put(
            SourceText source, JsonObject object, String key, String value, String indent, String outer) {
        StringBuilder text = new StringBuilder(source.text());
        Optional<JsonValue> old = object.get(key);
        String line = source.lineEnd() + indent + JsonScalar.quote(key) + ": " + value;
        if (old.isPresent()) {
            text.replace(old.get().offset(), old.get().end(), value);
        } else if (object.members().isEmpty()) {
            text.insert(object.offset() + 1, line + source.lineEnd() + outer);
        } else {
            text.insert(object.members().getLast().value().end(), "," + line);
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return type + mechanism.map(chosen -> FOR + chosen.id()).orElse("");
    }
}
