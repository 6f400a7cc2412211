package dev.bellows.script.ide.change;

import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.model.Labels;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes overrides, and finds room for new members. */
public final class Stubs {
    private Stubs() {}

    /** The inherited methods that a layer could override and does not, the nearest first. */
    public static List<Overload> overridable(ClassLayer layer, Predicate<String> wanted) {
        List<Overload> found = new ArrayList<>();
        ClassType type = layer.symbol().type();
        Set<String> seen = new HashSet<>();
        for (Symbol member : Members.all(layer.symbol())) {
            if (member instanceof FunctionSymbol && wanted.test(member.name()) && seen.add(member.name())) {
                List<Overload> nearer = new ArrayList<>();
                layer.methods().stream()
                        .filter(own -> own.name().equals(member.name()))
                        .forEach(own -> nearer.add(new Overload(own, type)));
                for (Overload method : Members.methods(type, member.name(), layer.position())) {
                    boolean hidden = method.symbol().has(Modifier.PRIVATE) && method.owner() != type;
                    if (nearer.stream().noneMatch(method::takesTheSameAs)
                            && canBeOverridden(method.symbol())
                            && !hidden) {
                        found.add(method);
                    }
                    nearer.add(method);
                }
            }
        }
        return found;
    }

    static boolean canBeOverridden(FunctionSymbol method) {
        return method.layer() != null
                && !method.isConstructor()
                && !method.isDestructor()
                && !method.has(Modifier.SEALED)
                && (!method.has(Modifier.PROTO) || method.has(Modifier.EVENT));
    }

    /** Those of an override of a method, each followed by a space. */
    public static String modifiers(FunctionSymbol method) {
        return "override " + method.header().modifiers().spelled(Modifier.PRIVATE, Modifier.PROTECTED, Modifier.STATIC);
    }

    /** An override from its name on. It calls {@code super}, and has a mark where the user's code goes. */
    public static String fromName(Overload method, String mark) {
        String call = superCall(method.symbol());
        String body = method.result() == Type.Special.VOID
                ? call + (mark.isEmpty() ? "" : "\n\t" + mark)
                : mark + "return " + call;
        return method.symbol().name() + Labels.parameterList(method) + "\n{\n\t" + body + "\n}";
    }

    static String whole(Overload method) {
        return modifiers(method.symbol()) + Labels.result(method) + " " + fromName(method, "");
    }

    static String superCall(FunctionSymbol method) {
        return method.info().parameters().stream()
                .map(ParameterInfo::name)
                .collect(Collectors.joining(", ", "super." + method.name() + "(", ");"));
    }

    /** The edit that adds lines at the end of a class or a block, apart from what it holds already. */
    static TextEdit append(String text, Node holder, boolean isEmpty, String lines) {
        int close = Math.max(0, holder.getEnd() - 1);
        int end = text.substring(0, close).stripTrailing().length();
        String indent = Lines.indent(text, close);
        return new TextEdit(
                end,
                close - end,
                Lines.fitted((isEmpty ? "\n\t" : "\n\n\t") + lines.replace("\n", "\n\t") + "\n", text, indent));
    }
}
