package dev.bellows.script.syntax;

import dev.bellows.script.tree.Declaration;
import java.util.List;

/** An active {@code #include}: the path as written between its quotes, and where that is. */
public record Include(String path, Range range) {
    /** Whether it stands between declarations, and so brings in whole ones and no parts of one. */
    public boolean isOutside(List<Declaration> declarations) {
        return declarations.stream()
                .noneMatch(declaration ->
                        declaration.getOffset() < range.offset() && range.offset() < declaration.getEnd());
    }
}
