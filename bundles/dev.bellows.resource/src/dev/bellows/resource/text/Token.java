package dev.bellows.resource.text;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * The smallest piece of a resource.
 *
 * @param leading the blanks, line ends and comments before it
 * @param text as written, with quotes; a string continued over several lines is one token
 * @param offset where {@code text} starts
 */
public record Token(Kind kind, String leading, String text, int offset) {
    /** Numbers and enum names are words: only the class of the object could tell them apart. */
    public enum Kind {
        WORD,
        STRING,
        OPEN,
        CLOSE,
        COLON,
        PLUS,
        END
    }

    /** The offset just after the token. */
    public int end() {
        return offset + text.length();
    }

    public int length() {
        return text.length();
    }

    public boolean isValue() {
        return kind == Kind.WORD || kind == Kind.STRING;
    }

    public boolean startsLine() {
        return leading.indexOf('\n') >= 0 || leading.indexOf('\r') >= 0;
    }

    /** What the token says, without quotes and escapes. Versions of Workbench differ in what they quote. */
    public String value() {
        return kind == Kind.STRING ? Literals.unquote(text) : text;
    }

    /** The value as a finite number, decimal or {@code 0x} hexadecimal, quoted or not. */
    public OptionalDouble number() {
        return Literals.parseNumber(value());
    }

    /** The value as a whole number; empty when it has a fraction or is no number. */
    public OptionalLong integer() {
        return Literals.parseInteger(value());
    }

    /** The value as a reference to a resource; empty for an empty string. */
    public Optional<ResourceName> resourceName() {
        return ResourceName.parse(value());
    }

    void writeTo(StringBuilder out) {
        out.append(leading).append(text);
    }
}
