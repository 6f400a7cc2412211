package dev.bellows.script.view;

import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.EnumDeclaration;
import dev.bellows.script.tree.EnumItem;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Typedef;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import dev.bellows.script.view.OutlineItem.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Lists the declarations of a file or class. One whose name has not been typed yet is left out. */
final class Outline {
    private final String text;
    private final String owner;
    private final List<OutlineItem> items = new ArrayList<>();

    private Outline(String text, String owner) {
        this.text = text;
        this.owner = owner;
    }

    /** @param owner the name of the class that holds the declarations, or empty for a file */
    static List<OutlineItem> of(String text, List<Declaration> declarations, String owner) {
        Outline outline = new Outline(text, owner);
        declarations.forEach(outline::add);
        return List.copyOf(outline.items);
    }

    private void add(Declaration declaration) {
        List<Modifier> modifiers = declaration.getModifiers();
        switch (declaration) {
            case ClassDeclaration type -> {
                String parameters =
                        type.getTypeParameters().stream().map(Named::getName).collect(Collectors.joining(", "));
                String detail = (parameters.isEmpty() ? "" : "<" + parameters + ">") + typed(type.getBase());
                add(Kind.CLASS, type, detail, modifiers, type, of(text, type.getMembers(), type.getName()));
            }
            case EnumDeclaration type -> {
                Outline members = new Outline(text, type.getName());
                for (EnumItem item : type.getItems()) {
                    members.add(Kind.ENUM_ITEM, item, "", List.of(), item, List.of());
                }
                add(Kind.ENUM, type, typed(type.getBase()), modifiers, type, List.copyOf(members.items));
            }
            case Typedef alias -> add(Kind.TYPEDEF, alias, typed(alias.getType()), modifiers, alias, List.of());
            case Function function -> addFunction(function);
            case Variables variables -> addVariables(variables);
            default -> throw new IllegalArgumentException(declaration.eClass().getName());
        }
    }

    private void addFunction(Function function) {
        Kind kind = owner.isEmpty() ? Kind.FUNCTION : Kind.METHOD;
        String result = typed(function.getType());
        if (function.getName().equals(owner) || function.getName().startsWith("~")) {
            kind = function.getName().equals(owner) ? Kind.CONSTRUCTOR : Kind.DESTRUCTOR;
            result = "";
        }
        String parameters = function.getParameters().stream()
                .map(parameter -> written(parameter.getType())
                        + "[]".repeat(parameter.getDimensions().size()))
                .collect(Collectors.joining(", ", "(", ")"));
        add(kind, function, parameters + result, function.getModifiers(), function, List.of());
    }

    private void addVariables(Variables variables) {
        List<Modifier> modifiers = variables.getModifiers();
        Kind kind = modifiers.contains(Modifier.CONST) ? Kind.CONSTANT : owner.isEmpty() ? Kind.GLOBAL : Kind.FIELD;
        for (Variable variable : variables.getVariables()) {
            String detail = typed(variables.getType())
                    + "[]".repeat(variable.getDimensions().size());
            add(
                    kind,
                    variable,
                    detail,
                    modifiers,
                    variables.getVariables().size() == 1 ? variables : variable,
                    List.of());
        }
    }

    private void add(
            Kind kind, Named named, String detail, List<Modifier> modifiers, Node whole, List<OutlineItem> children) {
        String name = named.getName();
        if (!name.isEmpty()) {
            items.add(new OutlineItem(
                    kind,
                    name,
                    name + detail,
                    modifiers.stream()
                            .map(Modifier::getName)
                            .map(word -> word.toLowerCase(Locale.ROOT))
                            .toList(),
                    new Range(whole.getOffset(), whole.getEnd()),
                    new Range(named.getNameOffset(), named.getNameOffset() + name.length()),
                    children));
        }
    }

    private String typed(@Nullable Node type) {
        return type == null ? "" : " : " + written(type);
    }

    private String written(Node node) {
        return text.substring(node.getOffset(), node.getEnd()).replaceAll("\\s+", " ");
    }
}
