package dev.bellows.script.ide.model;

import dev.bellows.script.index.AttributeInfo;
import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.index.TypeName;
import dev.bellows.script.index.VariableInfo;
import dev.bellows.script.symbols.AliasSymbol;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Modifier;
import java.util.ArrayList;
import java.util.List;

/** How symbols are written in lists, hovers and new code. */
public final class Labels {
    private static final Modifier[] OF_MEMBERS = {
        Modifier.PROTO,
        Modifier.SEALED,
        Modifier.OVERRIDE,
        Modifier.EVENT,
        Modifier.PRIVATE,
        Modifier.PROTECTED,
        Modifier.STATIC,
        Modifier.CONST,
        Modifier.OUT,
        Modifier.INOUT,
        Modifier.NOTNULL,
        Modifier.REF,
        Modifier.AUTOPTR
    };

    private Labels() {}

    /** A declaration without its body or value. */
    public static String declaration(Symbol symbol) {
        String modifiers = symbol.header().modifiers().spelled(OF_MEMBERS);
        return switch (symbol) {
            case ClassSymbol type -> modifiers + heading(type);
            case AliasSymbol alias -> "typedef " + alias.written() + " " + alias.name();
            case FunctionSymbol function -> declaration(new Overload(function, null));
            case VariableSymbol variable -> modifiers + typeOf(variable) + " " + variable.qualifiedName();
        };
    }

    public static String declaration(Overload function) {
        FunctionSymbol symbol = function.symbol();
        return symbol.header().modifiers().spelled(OF_MEMBERS) + result(function) + " " + symbol.qualifiedName()
                + parameterList(function);
    }

    private static String heading(ClassSymbol type) {
        TypeName base = type.layers().getFirst().info().base();
        return (type.isEnum() ? "enum " : "class ") + type.type() + (base == null ? "" : " : " + base);
    }

    /** As it is written in the declaration, which also serves when the type is not known. */
    public static String typeOf(VariableSymbol variable) {
        ClassLayer layer = variable.layer();
        List<VariableInfo> declared = layer == null
                ? variable.unit().symbols().variables()
                : layer.info().fields();
        for (VariableInfo info : declared) {
            if (info.header() == variable.header()) {
                return info.type().toString();
            }
        }
        return variable.type().toString();
    }

    public static String result(Overload function) {
        return isInstance(function)
                ? function.result().toString()
                : function.symbol().info().result().toString();
    }

    /** Each as it would be declared, with the arguments of a template filled in. */
    public static List<String> parameters(Overload function) {
        List<String> parameters = new ArrayList<>();
        for (int i = 0; i < function.parameterCount(); i++) {
            ParameterInfo parameter = function.parameter(i);
            String type = (isInstance(function) ? function.parameterType(i) : parameter.type()).toString();
            int brackets = type.endsWith("[]") ? type.indexOf("[]", type.lastIndexOf('>') + 1) : type.length();
            parameters.add(parameter.modifiers().spelled(Modifier.OUT, Modifier.INOUT, Modifier.NOTNULL, Modifier.CONST)
                    + type.substring(0, brackets) + " " + parameter.name() + type.substring(brackets)
                    + (parameter.isOptional() ? " = " + parameter.initial() : ""));
        }
        return parameters;
    }

    public static String parameterList(Overload function) {
        return "(" + String.join(", ", parameters(function)) + ")";
    }

    private static boolean isInstance(Overload function) {
        ClassType owner = function.owner();
        return owner != null && !owner.arguments().isEmpty();
    }

    /** The mod or game and the file, as in {@code Outpost, Scripts/Game/Gate.c}. */
    public static String origin(Unit unit) {
        String prefix = unit.mod() + "/";
        String path = unit.path().startsWith(prefix) ? unit.path().substring(prefix.length()) : unit.path();
        return unit.isBuiltIn() ? "built in" : unit.mod() + ", " + path;
    }

    public static boolean isObsolete(Symbol symbol) {
        return symbol.header().attribute(AttributeInfo.OBSOLETE).isPresent();
    }
}
