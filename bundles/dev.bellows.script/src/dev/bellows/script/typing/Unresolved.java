package dev.bellows.script.typing;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.text.Spelling;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reports names that mean nothing, unless something that could not be read may declare them. */
final class Unresolved {
    /** A search for a near name goes through all names, and a file with this many unknown ones has no mere slips. */
    private static final int MOST_SEARCHES = 200;

    private final TypedScript script;
    private final Program program;
    private final Scope scope;
    private int searches;

    Unresolved(TypedScript script, Scope scope) {
        this.script = script;
        this.program = script.program();
        this.scope = scope;
    }

    void type(Named use) {
        if (script.unit().seesAll() && isNews(use)) {
            Optional<String> near = nearest(use, program.types()::names);
            report(Severity.ERROR, use, TypingRules.UNKNOWN_TYPE, "there is no type '" + use.getName() + "'", near);
        }
    }

    /** A bare name, which may be called. */
    void name(Name use, boolean called) {
        ClassLayer layer = scope.layer();
        if (layer != null && !layer.symbol().isWhollyKnownTo(script.unit())
                || !script.unit().seesAll() && (called || !startsInLowerCase(use.getName()))
                || !isNews(use)) {
            return;
        }
        Optional<String> near = nearest(
                use,
                () -> Stream.concat(
                        called ? Stream.empty() : scope.localNames().stream(),
                        layer == null ? Stream.empty() : memberNames(layer.symbol(), called)));
        if (!script.unit().seesAll() && !looksLocal(use, near)) {
            return;
        }
        if (near.isEmpty()) {
            near = nearest(
                    use,
                    () -> called
                            ? program.functionNames().stream()
                            : Stream.concat(
                                    program.variableNames().stream(),
                                    program.types().names()));
        }
        String message =
                called ? "there is no function '" + use.getName() + "'" : "'" + use.getName() + "' is not declared";
        report(Severity.ERROR, use, TypingRules.UNKNOWN_NAME, message, near);
    }

    /** Whether a name is spelt like a field or nearly like a local, and so is no global of what is absent. */
    private boolean looksLocal(Name use, Optional<String> near) {
        String name = use.getName();
        return name.startsWith("m_")
                || near.filter(scope.localNames()::contains).isPresent()
                        && near.get().charAt(0) == name.charAt(0)
                        && !name.startsWith("g_");
    }

    void member(MemberAccess use, ClassType owner, boolean called) {
        ClassSymbol type = owner.symbol();
        if (!type.isWhollyKnownTo(script.unit()) || !isNews(use)) {
            return;
        }
        if (called && program.isDayZ() && !program.functions(use.getName()).isEmpty()) {
            // DayZ's own scripts have called global functions in this way.
            String message = "'" + use.getName() + "' is a global function and no method of " + type.name()
                    + "; call it by its name alone";
            report(Severity.WARNING, use, TypingRules.UNKNOWN_MEMBER, message, Optional.empty());
            return;
        }
        Optional<String> near = nearest(use, () -> memberNames(type, called));
        String kind = type.isEnum() && !called ? "item" : called ? "method" : "field";
        // A version of the game may have members that our stand-in for its class lacks.
        boolean unsure = type.unit().origin() == Unit.Origin.STAND_IN && near.isEmpty();
        String message =
                type.name() + " has no " + kind + " '" + use.getName() + "'" + (unsure ? " that Bellows knows of" : "");
        report(unsure ? Severity.WARNING : Severity.ERROR, use, TypingRules.UNKNOWN_MEMBER, message, near);
    }

    /** Reports the use of a symbol of a later module, and returns whether it was one. */
    boolean isTooLate(Named use, Symbol symbol) {
        if (script.unit().sees(symbol.unit())) {
            return false;
        }
        if (script.findings().isFirst(use.getName(), use)) {
            String message =
                    "'%s' is declared in the %s module, at %s; the %s module is compiled before it and cannot use it"
                            .formatted(
                                    use.getName(),
                                    symbol.unit().module().name(),
                                    symbol.place(),
                                    script.unit().module().name());
            script.findings().error(use, TypingRules.LATER_MODULE, message);
        }
        return true;
    }

    private static boolean startsInLowerCase(String name) {
        return !name.isEmpty() && Character.isLowerCase(name.charAt(0));
    }

    private Optional<String> nearest(Named use, Supplier<Stream<String>> candidates) {
        return searches++ < MOST_SEARCHES ? Spelling.nearest(use.getName(), candidates.get()) : Optional.empty();
    }

    private boolean isNews(Named use) {
        return !use.getName().isEmpty()
                && !program.isDoubtful(use.getName())
                && script.findings().isFirst(use.getName(), use);
    }

    private static Stream<String> memberNames(ClassSymbol type, boolean called) {
        return Members.all(type).stream()
                .filter(member -> !called || member instanceof FunctionSymbol)
                .map(Symbol::name);
    }

    private void report(Severity severity, Named use, String rule, String message, Optional<String> near) {
        script.findings()
                .report(
                        severity,
                        Findings.placeOf(use),
                        rule,
                        message + Spelling.suggestion(near),
                        Fix.respellings(use, near));
    }
}
