package dev.bellows.resource.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.core.text.ConflictMarkers;
import dev.bellows.core.text.SourceText;
import dev.bellows.core.text.Spelling;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads one settings file. Comments and trailing commas are allowed, since people write it by hand. */
final class SettingsReader {
    private static final int VERSION = 1;
    private static final String KEYS = "version, game, gameVersion, dialect, with, defines, rules, exclude and json";

    private final Path folder;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Path> with = new ArrayList<>();
    private final List<String> defines = new ArrayList<>();
    private final Map<String, Optional<Severity>> rules = new HashMap<>();
    private final List<PathPattern> excludes = new ArrayList<>();
    private final List<Map.Entry<PathPattern, String>> jsonClasses = new ArrayList<>();
    private final List<Span> bindings = new ArrayList<>();
    private Optional<Path> game = Optional.empty();
    private Optional<String> gameVersion = Optional.empty();
    private Optional<String> dialect = Optional.empty();

    private SettingsReader(Path folder) {
        this.folder = folder;
    }

    static Settings read(Path file) {
        SettingsReader reader = new SettingsReader(file.toAbsolutePath().getParent());
        try {
            SourceText source = SourceText.read(file);
            reader.problems.addAll(ConflictMarkers.find(source.text()));
            if (reader.problems.isEmpty()) {
                reader.parse(source.text());
            }
            return reader.settings(reader.problems.stream()
                    .map(problem -> source.locate(file, problem))
                    .toList());
        } catch (UnreadableFileException refusal) {
            return reader.settings(List.of(refusal.about(file)));
        }
    }

    static List<Span> bindingsIn(Path folder, String text) {
        SettingsReader reader = new SettingsReader(folder);
        reader.parse(text);
        return reader.bindings;
    }

    private Settings settings(List<Diagnostic> faults) {
        return new Settings(
                folder,
                game,
                gameVersion,
                dialect,
                List.copyOf(with),
                List.copyOf(defines),
                Map.copyOf(rules),
                List.copyOf(excludes),
                List.copyOf(jsonClasses),
                faults);
    }

    private void parse(String text) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
        try (JsonParser json = factory.createParser(text)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                error(json, "the settings must be an object, such as { \"version\": 1 }");
                return;
            }
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                setting(json);
                json.skipChildren();
            }
            if (json.nextToken() != null) {
                error(json, "nothing may follow the closing '}'");
            }
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation();
            int offset = place == null ? 0 : (int) Math.max(0, place.getCharOffset());
            String cause = malformed
                    .getOriginalMessage()
                    .replaceFirst("(?s)( \\((start marker|for \\w+ starting).*|\\R.*)", "");
            problems.add(Problem.error(Settings.RULE, "this is not JSON: " + cause, offset, 1));
        } catch (IOException failure) {
            problems.add(Problem.error(Settings.RULE, "this is not JSON: " + failure.getMessage(), 0, 1));
        }
    }

    private void setting(JsonParser json) throws IOException {
        String key = json.currentName();
        int keyOffset = offset(json);
        json.nextToken();
        switch (key) {
            case "version" -> version(json);
            case "game" -> string(json, text -> path(json, text, found -> game = Optional.of(found)));
            case "gameVersion" ->
                gameVersion = matching(json, "\\d+(\\.\\d+)+", "a version in quotes, such as \"1.29\"");
            case "dialect" -> dialect = matching(json, "reforger|dayz", "\"reforger\" or \"dayz\"");
            case "with" -> strings(json, text -> path(json, text, with::add));
            case "defines" -> strings(json, defines::add);
            case "exclude" -> strings(json, text -> excludes.add(PathPattern.of(text)));
            case "json" -> jsonClasses(json);
            case "rules" -> rules(json);
            default ->
                problems.add(Problem.warning(
                        Settings.RULE, "'" + key + "' is no setting; there are " + KEYS, keyOffset, key.length() + 2));
        }
    }

    private void version(JsonParser json) throws IOException {
        if (!json.getText().equals(Integer.toString(VERSION))) {
            error(json, "this Bellows reads settings of version " + VERSION + "; for a later version, update Bellows");
        }
    }

    private void rules(JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            error(json, "expected an object, such as { \"unused-local\": \"off\" }");
            return;
        }
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String rule = json.currentName();
            Optional<String> meant = KnownRules.meantBy(rule, Plugins.installed());
            if (meant.isPresent()) {
                String message = "there is no rule '" + rule + "'" + Spelling.suggestion(meant);
                problems.add(Problem.warning(Settings.RULE, message, offset(json), rule.length() + 2));
            }
            json.nextToken();
            matching(json, "error|warning|info|off", "\"error\", \"warning\", \"info\" or \"off\"")
                    .ifPresent(level -> rules.put(rule, severity(level)));
            json.skipChildren();
        }
    }

    private void jsonClasses(JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            error(json, "expected an object, such as { \"Configs/*.json\": \"MyConfig\" }");
            return;
        }
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            PathPattern pattern = PathPattern.of(json.currentName());
            json.nextToken();
            string(json, type -> {
                jsonClasses.add(Map.entry(pattern, type));
                bindings.add(new Span(offset(json), (int) json.currentLocation().getCharOffset() - offset(json)));
            });
            json.skipChildren();
        }
    }

    private static Optional<Severity> severity(String label) {
        return List.of(Severity.values()).stream()
                .filter(severity -> severity.label().equals(label))
                .findFirst();
    }

    private Optional<String> matching(JsonParser json, String pattern, String expected) throws IOException {
        String text = json.getText();
        if (json.currentToken() == JsonToken.VALUE_STRING && text.length() < 64 && text.matches(pattern)) {
            return Optional.of(text);
        }
        error(json, "expected " + expected);
        return Optional.empty();
    }

    private void strings(JsonParser json, Consumer<String> each) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            error(json, "expected a list of strings in [ ]");
            return;
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            string(json, each);
            json.skipChildren();
        }
    }

    private void string(JsonParser json, Consumer<String> use) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_STRING) {
            use.accept(json.getText());
        } else {
            error(json, "expected a string in quotes");
        }
    }

    private void path(JsonParser json, String text, Consumer<Path> use) {
        try {
            use.accept(folder.resolve(text.replace('\\', '/')).normalize());
        } catch (InvalidPathException noPath) {
            error(json, "this is no path: " + noPath.getReason());
        }
    }

    private void error(JsonParser json, String message) {
        problems.add(Problem.error(Settings.RULE, message, offset(json), 1));
    }

    private static int offset(JsonParser json) {
        return (int) Math.max(0, json.currentTokenLocation().getCharOffset());
    }
}
