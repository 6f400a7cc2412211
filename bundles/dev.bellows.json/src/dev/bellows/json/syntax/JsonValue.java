package dev.bellows.json.syntax;

/** A value with its place in the text that it was read from. A value that was made in memory has no extent. */
public sealed interface JsonValue permits JsonObject, JsonArray, JsonScalar {
    /** What a value is. */
    enum Kind {
        OBJECT("an object"),
        ARRAY("an array"),
        STRING("a string"),
        NUMBER("a number"),
        BOOLEAN("a boolean"),
        NULL("null"),
        /** Absent or malformed; only in a text with errors. */
        MISSING("nothing");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }

        /** For a message, with its article. */
        public String phrase() {
            return phrase;
        }
    }

    Kind kind();

    int offset();

    /** The offset just after the value. */
    int end();

    /** A few words on one line that stand for the value. */
    String summary();

    default int length() {
        return end() - offset();
    }
}
