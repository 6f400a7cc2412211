package dev.bellows.script.syntax;

import java.util.List;
import java.util.Set;

/**
 * What the preprocessor found in one file.
 *
 * @param ranges the directives that lie in active text or at its edge
 * @param inactive the text that the flags switch off
 * @param defined the flags that the file sets for the later files of its module
 * @param tested every flag that the file asks about
 */
public record Directives(
        List<Range> ranges, List<Range> inactive, Set<String> defined, Set<String> tested, List<Include> includes) {}
