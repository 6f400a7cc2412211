package dev.bellows.script.syntax;

import java.util.List;

/**
 * A file's syntax with the tokens and comments that an editor colours.
 *
 * @param scanned all tokens of the active text, whether or not they reached the tree
 */
public record ScannedScript(ParsedScript parsed, List<Token> scanned, List<Range> comments) {}
