package dev.bellows.resource.config;

/**
 * A piece of a text config.
 *
 * @param text a string without its quotes, or anything else as written
 */
record ConfigToken(Kind kind, String text, int offset) {
    /** A sign is one of the characters that give a config its structure. */
    enum Kind {
        WORD,
        STRING,
        SIGN,
        END
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }

    boolean isWord(String word) {
        return kind == Kind.WORD && text.equals(word);
    }
}
