package dev.bellows.json.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Limits;
import dev.bellows.json.syntax.JsonValue.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads valid JSON into a tree, with Jackson. */
final class StrictReader {
    /** The text is not JSON. */
    static final class Refusal extends Exception {
        private final int offset;

        Refusal(String cause, int offset) {
            super(cause, null, false, false);
            this.offset = offset;
        }

        Problem problem() {
            return Problem.error(Slips.SYNTAX, "this is not JSON: " + getMessage(), offset, 0);
        }
    }

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(Limits.TEXT_BYTES)
                    .maxStringLength(Limits.TEXT_BYTES)
                    .maxNameLength(Limits.TEXT_BYTES)
                    .build())
            .build();

    private final String text;
    private final JsonParser json;

    private StrictReader(String text, JsonParser json) {
        this.text = text;
        this.json = json;
    }

    static JsonValue read(String text) throws Refusal {
        try (JsonParser json = FACTORY.createParser(text.toCharArray())) {
            if (json.nextToken() == null) {
                throw new Refusal("there is no value", 0);
            }
            JsonValue root = new StrictReader(text, json).value();
            if (json.nextToken() != null) {
                throw new Refusal("a second value follows the first", root.end());
            }
            return root;
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation();
            throw new Refusal(
                    malformed.getOriginalMessage().lines().findFirst().orElse(""),
                    place == null ? 0 : Math.clamp(place.getCharOffset(), 0, text.length()));
        } catch (IOException failure) {
            throw new Refusal(String.valueOf(failure.getMessage()), 0);
        }
    }

    private JsonValue value() throws IOException {
        int start = offset();
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                List<JsonObject.Member> members = new ArrayList<>();
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    JsonScalar key = string(offset());
                    json.nextToken();
                    members.add(new JsonObject.Member(key, value()));
                }
                yield new JsonObject(members, start, offset() + 1);
            }
            case START_ARRAY -> {
                List<JsonValue> items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value());
                }
                yield new JsonArray(items, start, offset() + 1);
            }
            case VALUE_STRING -> string(start);
            case VALUE_TRUE, VALUE_FALSE -> bare(Kind.BOOLEAN, start);
            case VALUE_NULL -> bare(Kind.NULL, start);
            default -> bare(Kind.NUMBER, start);
        };
    }

    private JsonScalar bare(Kind kind, int start) throws IOException {
        String written = json.getText();
        return new JsonScalar(kind, written, start, start + written.length());
    }

    private JsonScalar string(int start) throws IOException {
        String content = json.getText();
        int at = start + 1;
        while (text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return new JsonScalar(Kind.STRING, content, start, at + 1);
    }

    private int offset() {
        return (int) json.currentTokenLocation().getCharOffset();
    }
}
