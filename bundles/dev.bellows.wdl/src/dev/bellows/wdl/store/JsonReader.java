package dev.bellows.wdl.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.bellows.api.text.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Reads one JSON text. What chiventure's parser tolerates is read too, with a warning. */
final class JsonReader {
    private static final String RULE = "wdl-syntax";
    private static final StreamReadConstraints LIMITS =
            StreamReadConstraints.builder().maxNestingDepth(Limits.DEPTH).build();
    private static final JsonFactory STRICT =
            JsonFactory.builder().streamReadConstraints(LIMITS).build();
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .streamReadConstraints(LIMITS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final Part part;
    private final JsonParser parser;

    private JsonReader(Part part, JsonParser parser) {
        this.part = part;
        this.parser = parser;
    }

    /** Empty after an error has been noted. */
    static Optional<Json> read(Part part, List<Note> notes) {
        List<Note> strict = new ArrayList<>();
        Optional<Json> root = read(STRICT, part, strict);
        if (strict.isEmpty()) {
            return root;
        }
        List<Note> lenient = new ArrayList<>();
        root = read(LENIENT, part, lenient);
        notes.addAll(lenient);
        if (lenient.isEmpty()) {
            notes.add(Note.warning(
                    strict.getFirst().place(),
                    "wdl-lenient-json",
                    "JSON allows no comment and no comma before a closing bracket, though chiventure tolerates them"));
        }
        return root;
    }

    private static Optional<Json> read(JsonFactory factory, Part part, List<Note> notes) {
        try (JsonParser parser = factory.createParser(part.text().toCharArray())) {
            return new JsonReader(part, parser).root(notes);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private Optional<Json> root(List<Note> notes) throws IOException {
        Json root;
        try {
            if (parser.nextToken() == null) {
                notes.add(Note.error(at(0), RULE, "this is not JSON: the text is empty"));
                return Optional.empty();
            }
            root = value();
        } catch (JsonProcessingException fault) {
            JsonLocation location = Objects.requireNonNullElse(fault.getLocation(), parser.currentLocation());
            notes.add(Note.error(at((int) location.getCharOffset()), RULE, explain(fault)));
            return Optional.empty();
        }
        if (goesOn()) {
            int next = root.span().end();
            while (Character.isWhitespace(part.text().charAt(next))
                    && next < part.text().length() - 1) {
                next++;
            }
            notes.add(Note.error(
                    at(next),
                    RULE,
                    "this is not JSON: text follows the value that ended at "
                            + part.position(root.span().end() - 1) + "; is a closing brace too many?"));
        }
        return Optional.of(root);
    }

    private boolean goesOn() throws IOException {
        try {
            return parser.nextToken() != null;
        } catch (JsonProcessingException strayText) {
            return true;
        }
    }

    /** The parser's words, without its advice to programmers. */
    private static String explain(JsonProcessingException fault) {
        if (fault instanceof StreamConstraintsException) {
            return "this is nested more than " + Limits.DEPTH + " deep, or is a value too long to read";
        }
        if (fault.getOriginalMessage().startsWith("Illegal unquoted character")) {
            return "this is not JSON: a string holds a line end or a tab; close it, or write \\n or \\t";
        }
        String cause = fault.getOriginalMessage()
                .replaceAll("(?s)\\s*(\\((start marker|for \\w+ starting|not recognized)|: enable `).*", "")
                .replaceAll(" \\(code \\d+[^)]*\\)", "");
        return "this is not JSON: " + cause.substring(0, 1).toLowerCase(Locale.ROOT) + cause.substring(1);
    }

    private Place at(int offset) {
        int start = Math.clamp(offset, 0, part.text().length());
        return new Place(part, new Span(start, Math.min(1, part.text().length() - start)));
    }

    private Json value() throws IOException {
        int start = tokenStart();
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                List<Json.Member> members = new ArrayList<>();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    String key = parser.currentName();
                    Span keySpan = string(tokenStart());
                    parser.nextToken();
                    members.add(new Json.Member(key, keySpan, value()));
                }
                return new Json.Members(new Span(start, tokenStart() + 1 - start), members);
            }
            case START_ARRAY -> {
                List<Json> items = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value());
                }
                return new Json.Items(new Span(start, tokenStart() + 1 - start), items);
            }
            case VALUE_STRING -> {
                String text = parser.getText();
                return new Json.Scalar(string(start), text);
            }
            default -> {
                return new Json.Scalar(new Span(start, parser.getText().length()), word());
            }
        }
    }

    private Object word() throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_NUMBER_INT -> parser.getBigIntegerValue();
            case VALUE_NUMBER_FLOAT -> Json.Lost.FRACTION;
            case VALUE_NULL -> Json.Lost.NULL;
            default -> parser.getBooleanValue();
        };
    }

    private int tokenStart() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    /** The extent of a string that the parser has accepted, with its quotes. */
    private Span string(int start) {
        int end = start + 1;
        while (part.text().charAt(end) != '"') {
            end += part.text().charAt(end) == '\\' ? 2 : 1;
        }
        return new Span(start, end + 1 - start);
    }
}
