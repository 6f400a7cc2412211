package dev.bellows.script.symbols;

import dev.bellows.script.index.AttributeInfo;
import dev.bellows.script.index.Header;
import dev.bellows.script.tree.Modifier;
import org.eclipse.jdt.annotation.Nullable;

/** Who may use private and protected members. */
public final class Visibility {
    private Visibility() {}

    /** @param user the layer in which the member is named, or null outside classes */
    public static boolean allows(Symbol member, @Nullable ClassLayer user, Program program) {
        ClassLayer owner = member.layer();
        boolean isPrivate = member.has(Modifier.PRIVATE);
        if (owner == null || !isPrivate && !member.has(Modifier.PROTECTED)) {
            return true;
        }
        if (user == null) {
            return false;
        }
        ClassSymbol own = user.symbol();
        if (isPrivate ? own == owner.symbol() : own.descendsFrom(owner.symbol()) || !own.hasKnownAncestry()) {
            return true;
        }
        return befriends(member.header(), own, program)
                || owner.symbol().layers().stream()
                        .anyMatch(layer -> befriends(layer.info().header(), own, program));
    }

    private static boolean befriends(Header header, ClassSymbol user, Program program) {
        for (AttributeInfo attribute : header.attributes()) {
            if (attribute.name().equals(AttributeInfo.FRIEND)) {
                Type friend = program.types().named(attribute.subject(), null);
                if (!(friend instanceof ClassType type) || user.descendsFrom(type.symbol())) {
                    return true;
                }
            }
        }
        return false;
    }
}
