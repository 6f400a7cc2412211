package dev.bellows.script.typing;

import dev.bellows.script.tree.Named;
import java.util.List;
import java.util.Optional;

/** An edit that removes the cause of a finding: it replaces {@code length} characters at {@code offset}. */
public record Fix(String label, int offset, int length, String replacement) {
    /** The fix that changes a name to the one that was probably meant, if there is one. */
    public static List<Fix> respellings(Named misspelt, Optional<String> meant) {
        return meant.stream()
                .map(name -> new Fix(
                        "Change to '" + name + "'",
                        misspelt.getNameOffset(),
                        misspelt.getName().length(),
                        name))
                .toList();
    }

    public String applyTo(String text) {
        return text.substring(0, offset) + replacement + text.substring(offset + length);
    }
}
