package dev.bellows.resource.text;

import java.util.Optional;

/**
 * The head of an object.
 *
 * @param name its instance name or {@code "{GUID}"}, which need not be unique
 * @param parent the resource or the sibling that it inherits from
 */
public record ObjectHead(Token type, Optional<Token> name, Optional<Token> parent) {
    public String className() {
        return type.value();
    }

    /** The instance name unquoted; empty when there is none. */
    public String instanceName() {
        return name.map(Token::value).orElse("");
    }
}
