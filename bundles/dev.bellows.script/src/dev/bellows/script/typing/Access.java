package dev.bellows.script.typing;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Visibility;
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
        return Visibility.allows(member, scope.layer(), script.program());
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
