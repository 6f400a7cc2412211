package dev.bellows.script.ide.change;

import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.ExpressionStatement;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.tree.Prefix;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.typing.TypedScript;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Declares a name that means nothing yet, with the types that its use suggests. */
final class MissingDeclarations {
    private final OpenFile file;
    private final OpenScript script;
    private final TypedScript typed;
    private final Named use;
    private final String name;

    MissingDeclarations(OpenFile file, OpenScript script, Named use) {
        this.file = file;
        this.script = script;
        this.typed = script.typed();
        this.use = use;
        this.name = use.getName();
    }

    List<Change> changes() {
        String text = script.text();
        if (use instanceof TypeReference) {
            String declaration =
                    Lines.fitted((text.endsWith("\n") ? "" : "\n") + "\nclass " + name + "\n{\n}\n", text, "");
            return List.of(Change.of(
                    "Create class '" + name + "'", file.location(), text, new TextEdit(text.length(), 0, declaration)));
        }
        List<Change> changes = new ArrayList<>();
        if (use instanceof Name
                && use.eContainer() instanceof Assignment assignment
                && assignment.getTarget() == use
                && assignment.getOperator() == Operator.ASSIGN
                && assignment.eContainer() instanceof ExpressionStatement
                && !name.startsWith("m_")) {
            changes.add(Change.of(
                    "Create local '" + name + "'",
                    file.location(),
                    text,
                    new TextEdit(use.getOffset(), 0, written(typeOf(use), "auto") + " ")));
        }
        owner().filter(type -> !type.isEnum()).ifPresent(type -> {
            boolean isStatic = use instanceof MemberAccess access
                    ? typed.typeOf(access.getReceiver()) instanceof Type.TypeValue
                    : OpenScript.enclosing(use, Function.class)
                            .filter(function -> function.getModifiers().contains(Modifier.STATIC))
                            .isPresent();
            String modifiers = (use instanceof Name ? "protected " : "") + (isStatic ? "static " : "");
            ClassLayer layer = use instanceof Name && typed.layerOf(use) instanceof ClassLayer own
                    ? own
                    : type.layers().getLast();
            if (use.eContainer() instanceof Call call && call.getCallee() == use) {
                Modding.addMember(
                                file,
                                layer,
                                modifiers + method(call),
                                "Create method '" + type.name() + "." + name + "'")
                        .ifPresent(changes::add);
            } else {
                field(layer, modifiers).ifPresent(changes::add);
            }
        });
        return changes;
    }

    private Optional<ClassSymbol> owner() {
        Type type =
                typed.layerOf(use) instanceof ClassLayer layer ? layer.symbol().type() : Type.Special.UNKNOWN;
        if (use instanceof MemberAccess access) {
            Type receiver = typed.typeOf(access.getReceiver());
            type = receiver instanceof Type.TypeValue value ? value.named() : receiver;
        }
        return type instanceof ClassType known ? Optional.of(known.symbol()) : Optional.empty();
    }

    /** In this file it goes before the first member, and in another at the end. */
    private Optional<Change> field(ClassLayer layer, String modifiers) {
        boolean made = use.eContainer() instanceof Assignment assignment && assignment.getValue() instanceof New;
        String declaration = modifiers + (made ? "ref " : "") + written(typeOf(use), "int") + " " + name + ";";
        String label = "Create field '" + layer.symbol().name() + "." + name + "'";
        if (typed.layerOf(use) != layer) {
            return Modding.addMember(file, layer, declaration, label);
        }
        return OpenScript.enclosing(use, ClassDeclaration.class)
                .filter(type -> !type.getMembers().isEmpty())
                .map(type -> {
                    int after = new Code(script.text())
                                    .previous(type.getMembers().getFirst().getOffset())
                            + 1;
                    String inserted = Lines.fitted(
                            "\n\t" + declaration, script.text(), Lines.indent(script.text(), type.getOffset()));
                    return Change.of(label, file.location(), script.text(), new TextEdit(after, 0, inserted));
                });
    }

    private String method(Call call) {
        List<String> parameters = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Expression argument : call.getArguments()) {
            String given = argument instanceof Named named
                            && Character.isLowerCase(named.getName().charAt(0))
                            && !named.getName().contains("_")
                    ? named.getName()
                    : "value";
            parameters.add(written(typed.typeOf(argument), "Class") + " "
                    + (taken.add(given) ? given : given + (parameters.size() + 1)));
        }
        Type result = call.eContainer() instanceof ExpressionStatement ? Type.Special.VOID : typeOf(call);
        String body = result == Type.Special.VOID ? "" : "\treturn " + defaultOf(result) + ";\n";
        return (body.isEmpty() ? "void" : written(result, "Class")) + " " + name + "(" + String.join(", ", parameters)
                + ")\n{\n" + body + "}";
    }

    private Type typeOf(Node value) {
        if (value.eContainer() instanceof Assignment assignment && assignment.getTarget() == value) {
            return typed.typeOf(assignment.getValue());
        }
        if (value.eContainer() instanceof Prefix prefix && prefix.getOperator() == Operator.NOT) {
            return script.program().core().bool();
        }
        return value instanceof Expression expression && typed.expectedOf(expression) instanceof Type expected
                ? expected
                : Type.Special.UNKNOWN;
    }

    private static String written(Type type, String otherwise) {
        return switch (type) {
            case ClassType _, Type.TypeVariable _, Type.StaticArray _ -> type.toString();
            case Type.TypeValue _ -> "typename";
            case Type.FunctionValue _ -> "func";
            default -> otherwise;
        };
    }

    static String defaultOf(Type type) {
        return switch (type.category()) {
            case INT, FLOAT -> "0";
            case BOOL -> "false";
            case STRING -> "\"\"";
            case VECTOR -> "vector.Zero";
            default -> "null";
        };
    }
}
