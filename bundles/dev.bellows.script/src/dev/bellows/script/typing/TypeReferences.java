package dev.bellows.script.typing;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.index.Modifiers;
import dev.bellows.script.symbols.AliasSymbol;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.TypeTable;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.TypeArgument;
import dev.bellows.script.tree.TypeParameter;
import dev.bellows.script.tree.TypeReference;
import java.util.ArrayList;
import java.util.List;

/** Resolves the types that a file writes. */
final class TypeReferences {
    private final TypedScript script;
    private final TypeTable types;
    private final Scope scope;
    private final Unresolved unresolved;

    TypeReferences(TypedScript script, Scope scope, Unresolved unresolved) {
        this.script = script;
        this.types = script.program().types();
        this.scope = scope;
        this.unresolved = unresolved;
    }

    Type resolve(TypeReference written) {
        Type type = named(written);
        if (written.isInstantiated()) {
            type = instance(written, type);
        } else if (type instanceof ClassType raw
                && raw.arguments().isEmpty()
                && !raw.symbol().typeParameters().isEmpty()
                && !(script.symbolOf(written) instanceof AliasSymbol)
                && !(written.eContainer() instanceof TypeParameter)) {
            wrongCount(written, raw.symbol());
        }
        return script.setType(
                written, TypeTable.withDimensions(type, written.getDimensions().size()));
    }

    /** The same for a variable, where {@code void} means anything. */
    Type ofVariable(TypeReference written) {
        Type type = resolve(written);
        return type == Type.Special.VOID ? Type.Special.ANY : type;
    }

    private Type named(TypeReference written) {
        String name = written.getName();
        Type type = types.named(name, scope.layer());
        if (type == null) {
            int before = script.findings().count();
            unresolved.type(written);
            if (isInEngineFunction()) {
                script.findings().demoteSince(before);
            }
            return Type.Special.UNKNOWN;
        }
        Symbol symbol = type instanceof Type.TypeVariable ? null : types.symbol(name);
        if (symbol != null) {
            script.bind(written, symbol);
            if (!isInEngineFunction()) {
                unresolved.isTooLate(written, symbol);
            }
        }
        return type;
    }

    /** The engine's own declarations may name types of later modules, and types that no script declares. */
    private boolean isInEngineFunction() {
        FunctionSymbol function = scope.function();
        return function != null && function.has(Modifier.PROTO);
    }

    private Type instance(TypeReference written, Type named) {
        int before = script.findings().count();
        List<Type> arguments = new ArrayList<>();
        int strong = 0;
        for (TypeArgument argument : written.getArguments()) {
            strong |= Modifiers.of(argument.getModifiers()).isStrong() ? 1 << arguments.size() : 0;
            arguments.add(ofVariable(argument.getType()));
        }
        if (named instanceof ClassType type) {
            ClassSymbol symbol = type.symbol();
            if (!type.arguments().isEmpty() || symbol.typeParameters().isEmpty()) {
                // The games ignore arguments after what is no template; scripts write them as a comment.
                script.findings().demoteSince(before);
            } else if (symbol.typeParameters().size() != arguments.size()) {
                wrongCount(written, symbol);
            }
        }
        return TypeTable.instantiate(named, arguments, strong);
    }

    private void wrongCount(TypeReference written, ClassSymbol template) {
        int count = template.typeParameters().size();
        String message = "%s takes %d type argument%s, as in %s<%s>"
                .formatted(
                        template.name(),
                        count,
                        count == 1 ? "" : "s",
                        template.name(),
                        String.join(", ", template.typeParameters()));
        if (script.findings().isFirst(message, written)) {
            boolean tolerated =
                    script.program().isDayZ() && written.getArguments().size() > count;
            script.findings()
                    .report(
                            tolerated ? Severity.WARNING : Severity.ERROR,
                            Findings.placeOf(written),
                            TypingRules.TEMPLATE_ARGUMENTS,
                            message,
                            List.of());
        }
    }
}
