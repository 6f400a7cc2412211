package dev.bellows.script.typing;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.index.AttributeInfo;
import dev.bellows.script.index.Header;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Node;
import java.util.List;

/** Checks that a member may be used from where the typer stands. */
final class Access {
    private final TypedScript script;
    private final Scope scope;

    Access(TypedScript script, Scope scope) {
        this.script = script;
        this.scope = scope;
    }

    void checkVisible(Node use, Symbol member) {
        if (!isVisible(member)) {
            boolean isPrivate = member.has(Modifier.PRIVATE);
            String message = isPrivate
                    ? member.qualifiedName() + " is private: only its own class, modded or not, can use it"
                    : member.qualifiedName() + " is protected: only its own class and subclasses can use it";
            ClassLayer owner = member.layer();
            boolean tolerated = script.program().isDayZ() && owner != null && scope.isWithin(owner.symbol());
            script.findings()
                    .report(
                            tolerated ? Severity.WARNING : Severity.ERROR,
                            Findings.placeOf(use),
                            TypingRules.INACCESSIBLE,
                            message,
                            List.of());
        }
    }

    boolean isVisible(Symbol member) {
        ClassLayer owner = member.layer();
        boolean isPrivate = member.has(Modifier.PRIVATE);
        if (owner == null || !isPrivate && !member.has(Modifier.PROTECTED)) {
            return true;
        }
        ClassLayer user = scope.layer();
        if (user == null) {
            return false;
        }
        if (isPrivate
                ? user.symbol() == owner.symbol()
                : scope.isWithin(owner.symbol()) || !user.symbol().hasKnownAncestry()) {
            return true;
        }
        return befriends(member.header())
                || owner.symbol().layers().stream()
                        .anyMatch(layer -> befriends(layer.info().header()));
    }

    private boolean befriends(Header header) {
        for (AttributeInfo attribute : header.attributes()) {
            if (attribute.name().equals(AttributeInfo.FRIEND)) {
                Type friend = script.program().types().named(attribute.subject(), null);
                if (!(friend instanceof ClassType type) || scope.isWithin(type.symbol())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Checks the use of a member that needs an object by its bare name, or through the name of a class. */
    void checkHasObject(Node use, Symbol member) {
        ClassLayer owner = member.layer();
        ClassLayer user = scope.layer();
        boolean inherits = owner != null
                && user != null
                && (scope.isWithin(owner.symbol()) || !user.symbol().hasKnownAncestry());
        if (!inherits || !scope.hasObject()) {
            String remedy = inherits ? "a static member has no 'this'" : "use it on an object, not on the class";
            script.findings()
                    .error(use, TypingRules.NEEDS_OBJECT, member.qualifiedName() + " is not static; " + remedy);
        }
    }
}
