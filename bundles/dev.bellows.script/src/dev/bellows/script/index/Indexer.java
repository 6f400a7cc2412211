package dev.bellows.script.index;

import dev.bellows.script.syntax.Include;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.EnumDeclaration;
import dev.bellows.script.tree.EnumItem;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Parameter;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.tree.TypeArgument;
import dev.bellows.script.tree.TypeParameter;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.tree.Typedef;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;

/** Copies the declarations of a syntax tree into plain data. */
public final class Indexer {
    private static final Modifiers ENUM_ITEM = Modifiers.of(List.of(Modifier.STATIC, Modifier.CONST));
    private static final Set<String> CONTAINERS = Set.of("array", "set", "map");

    private final String text;
    private int line = 1;
    private int nextLineEnd;

    private Indexer(String text) {
        this.text = text;
        this.nextLineEnd = text.indexOf('\n');
    }

    /** @param flags those that the text was parsed with */
    public static FileSymbols index(ParsedScript script, String text, Set<String> flags) {
        return new Indexer(text).file(script, flags);
    }

    private FileSymbols file(ParsedScript script, Set<String> flags) {
        List<ClassInfo> classes = new ArrayList<>();
        List<VariableInfo> typedefs = new ArrayList<>();
        List<FunctionInfo> functions = new ArrayList<>();
        List<VariableInfo> variables = new ArrayList<>();
        for (Declaration declaration : script.tree().getDeclarations()) {
            switch (declaration) {
                case ClassDeclaration type -> classes.add(classInfo(type));
                case EnumDeclaration type -> classes.add(enumInfo(type));
                case Typedef alias ->
                    typedefs.add(new VariableInfo(
                            header(alias, alias),
                            typeName(
                                    alias.getType(),
                                    false,
                                    alias.getDimensions().size())));
                default -> member(declaration, variables, functions);
            }
        }
        return new FileSymbols(
                List.copyOf(classes),
                List.copyOf(typedefs),
                List.copyOf(functions),
                List.copyOf(variables),
                instances(script),
                FlagUse.of(script.directives(), flags),
                script.directives().includes().stream()
                        .filter(include -> include.isOutside(script.tree().getDeclarations()))
                        .map(Include::path)
                        .toList(),
                List.copyOf(new TreeSet<>(script.doubtfulNames())));
    }

    private static List<TypeName> instances(ParsedScript script) {
        List<TypeName> instances = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Node node : script.nodes()) {
            if (node instanceof TypeReference type && type.isInstantiated() && !CONTAINERS.contains(type.getName())) {
                TypeName instance = typeName(type, false, 0);
                if (seen.add(instance.toString())) {
                    instances.add(instance);
                }
            }
        }
        return List.copyOf(instances);
    }

    private ClassInfo classInfo(ClassDeclaration type) {
        Header header = header(type, type);
        List<VariableInfo> fields = new ArrayList<>();
        List<FunctionInfo> methods = new ArrayList<>();
        for (Declaration member : type.getMembers()) {
            member(member, fields, methods);
        }
        List<String> parameters = new ArrayList<>();
        for (TypeParameter parameter : type.getTypeParameters()) {
            parameters.add(parameter.getName());
        }
        return new ClassInfo(
                header,
                false,
                List.copyOf(parameters),
                base(type.getBase()),
                List.copyOf(fields),
                List.copyOf(methods));
    }

    private ClassInfo enumInfo(EnumDeclaration type) {
        Header header = header(type, type);
        TypeName self = TypeName.of(type.getName());
        List<VariableInfo> items = new ArrayList<>();
        for (EnumItem item : type.getItems()) {
            items.add(new VariableInfo(header(item, ENUM_ITEM, item.getAttributes()), self));
        }
        return new ClassInfo(header, true, List.of(), base(type.getBase()), List.copyOf(items), List.of());
    }

    private static @Nullable TypeName base(@Nullable TypeReference base) {
        return base == null ? null : typeName(base, false, 0);
    }

    private void member(Declaration member, List<VariableInfo> variables, List<FunctionInfo> functions) {
        if (member instanceof Function function) {
            functions.add(functionInfo(function));
        } else if (member instanceof Variables group) {
            for (Variable variable : group.getVariables()) {
                TypeName type = typeName(
                        group.getType(), false, variable.getDimensions().size());
                variables.add(new VariableInfo(header(variable, group), type));
            }
        }
    }

    private FunctionInfo functionInfo(Function function) {
        List<ParameterInfo> parameters = new ArrayList<>();
        for (Parameter parameter : function.getParameters()) {
            Expression initial = parameter.getInitial();
            parameters.add(new ParameterInfo(
                    parameter.getName(),
                    Modifiers.of(parameter.getModifiers()),
                    typeName(
                            parameter.getType(),
                            false,
                            parameter.getDimensions().size()),
                    initial == null ? "" : oneLine(initial)));
        }
        Block body = function.getBody();
        return new FunctionInfo(
                header(function, function),
                typeName(function.getType(), false, 0),
                List.copyOf(parameters),
                body != null,
                body != null && !body.getStatements().isEmpty());
    }

    private String oneLine(Expression value) {
        return text.substring(value.getOffset(), value.getEnd())
                .replace('\n', ' ')
                .replace('\r', ' ');
    }

    private Header header(Named named, Declaration declaration) {
        return header(named, Modifiers.of(declaration.getModifiers()), declaration.getAttributes());
    }

    /** Declarations must be visited in the order of the text, since lines are counted along the way. */
    private Header header(Named named, Modifiers modifiers, List<Expression> attributes) {
        while (nextLineEnd >= 0 && nextLineEnd < named.getNameOffset()) {
            line++;
            nextLineEnd = text.indexOf('\n', nextLineEnd + 1);
        }
        return new Header(named.getName(), named.getNameOffset(), line, modifiers, attributes(attributes));
    }

    private static List<AttributeInfo> attributes(List<Expression> written) {
        if (written.isEmpty()) {
            return List.of();
        }
        List<AttributeInfo> attributes = new ArrayList<>();
        for (Expression attribute : written) {
            if (attribute instanceof Call call && call.getCallee() instanceof Name name) {
                boolean hasSubject = name.getName().equals(AttributeInfo.OBSOLETE)
                        || name.getName().equals(AttributeInfo.FRIEND);
                boolean given = hasSubject && !call.getArguments().isEmpty();
                attributes.add(new AttributeInfo(
                        name.getName(), given ? subject(call.getArguments().getFirst()) : ""));
            } else if (attribute instanceof Name name) {
                attributes.add(new AttributeInfo(name.getName(), ""));
            }
        }
        return List.copyOf(attributes);
    }

    private static String subject(Expression argument) {
        return switch (argument) {
            case StringLiteral literal ->
                literal.getText().substring(1, literal.getText().length() - 1).replaceAll("\\\\?[\r\n]+", " ");
            case Name name -> name.getName();
            case NamedArgument named -> subject(named.getValue());
            default -> "";
        };
    }

    private static TypeName typeName(TypeReference type, boolean strong, int furtherDimensions) {
        List<TypeName> arguments = List.of();
        if (type.isInstantiated()) {
            arguments = new ArrayList<>();
            for (TypeArgument argument : type.getArguments()) {
                arguments.add(typeName(
                        argument.getType(),
                        Modifiers.of(argument.getModifiers()).isStrong(),
                        0));
            }
        }
        return new TypeName(
                type.getName(),
                List.copyOf(arguments),
                strong,
                Math.max(type.getDimensions().size(), furtherDimensions));
    }
}
