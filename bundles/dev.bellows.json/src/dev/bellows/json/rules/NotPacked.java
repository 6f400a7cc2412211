package dev.bellows.json.rules;

import dev.bellows.core.text.SourceText;
import dev.bellows.json.classes.Lineage;
import dev.bellows.json.classes.OwnCalls;
import dev.bellows.json.syntax.Lexer;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Statement;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.typing.Fix;
import dev.bellows.script.typing.TypedScript;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** {@code SaveToFile} or {@code AsString} on a {@code JsonApiStruct} that holds no JSON yet, or only that of its last load. */
final class NotPacked {
    static final String ID = "json-not-packed";
    static final Set<String> LOADERS = Set.of("LoadFromFile", "ExpandFromRAW");
    static final Set<String> PACKERS = Set.of("Pack", "InstantPack", "PackToFile");
    static final Set<String> FILLERS =
            Stream.concat(LOADERS.stream(), PACKERS.stream()).collect(Collectors.toUnmodifiableSet());

    private NotPacked() {}

    static void check(Call call, TypedScript script) {
        Optional<ClassSymbol> type = Struct.receiverOf(call, script);
        Optional<Function> function = enclosing(call, Function.class);
        if (type.isEmpty() || function.isEmpty() || !(call.getCallee() instanceof Named method)) {
            return;
        }
        boolean unpacked = method instanceof MemberAccess access && !OwnCalls.isOwn(access)
                ? access.getReceiver() instanceof Name name && isUnpacked(name, function.get(), type.get(), script)
                : isOwnUnpacked(call, function.get(), script);
        if (!unpacked) {
            return;
        }
        if (method.getName().equals("SaveToFile")) {
            script.findings()
                    .warning(
                            method,
                            ID,
                            "SaveToFile does not pack, so the fields' values are not written; call PackToFile",
                            new Fix(
                                    "Change to 'PackToFile'",
                                    method.getNameOffset(),
                                    method.getName().length(),
                                    "PackToFile"));
        } else {
            script.findings()
                    .warning(
                            method,
                            ID,
                            "AsString does not pack, so it does not show the fields' values; call Pack first",
                            packingFirst(call, method, script));
        }
    }

    /** Follows the uses of a variable up to this one. Only its making, or a change to a field, leaves it surely unpacked. */
    private static boolean isUnpacked(Name receiver, Function function, ClassSymbol type, TypedScript script) {
        Symbol variable = script.symbolOf(receiver);
        boolean unpacked = false;
        for (Node node : OwnCalls.within(function, Node.class)) {
            if (node == receiver || variable == null) {
                break;
            }
            if (script.symbolOf(node) != variable) {
                continue;
            }
            if (node instanceof Variable local) {
                unpacked =
                        (local.isConstructed() || local.getInitial() instanceof New) && !isFilledWhenMade(type, script);
            } else if (node.eContainer() instanceof Assignment assignment && assignment.getTarget() == node) {
                unpacked = assignment.getValue() instanceof New && !isFilledWhenMade(type, script);
            } else if (node.eContainer() instanceof MemberAccess member
                    && !(member.eContainer() instanceof Call called && called.getCallee() == member)) {
                unpacked |= member.eContainer() instanceof Assignment assignment && assignment.getTarget() == member;
            } else if (!(node.eContainer() instanceof MemberAccess member) || mayFill(member.getName(), type, script)) {
                unpacked = false;
            }
        }
        return unpacked;
    }

    /** In the class's own method: it changes a field and then saves, with no call between that could pack. */
    private static boolean isOwnUnpacked(Call call, Function function, TypedScript script) {
        boolean saves = OwnCalls.nameOf(call).equals("SaveToFile");
        boolean isEvent = function.getName().startsWith("On");
        boolean unpacked = saves && !isEvent && !calls(script.parsed().tree(), PACKERS);
        for (Node node : OwnCalls.within(function, Node.class)) {
            if (node == call) {
                break;
            }
            if (node instanceof Call other
                    && OwnCalls.isOwn(other.getCallee())
                    && !OwnCalls.nameOf(other).startsWith("Print")) {
                unpacked = false;
            } else if (node instanceof Assignment assignment && OwnCalls.isOwn(assignment.getTarget())) {
                unpacked |= saves
                        && script.symbolOf(assignment.getTarget()) instanceof VariableSymbol field
                        && field.needsObject();
            }
        }
        return unpacked;
    }

    private static boolean mayFill(String method, ClassSymbol type, TypedScript script) {
        return FILLERS.contains(method)
                || Lineage.declares(type, method) && (type.unit() != script.unit() || fillsItself(type, script));
    }

    /** Whether its constructor, as far as this file shows it, does more than register in a class that loads or packs. */
    private static boolean isFilledWhenMade(ClassSymbol type, TypedScript script) {
        return fillsItself(type, script)
                && script.parsed().nodes().stream()
                        .filter(node -> node instanceof Function
                                && script.symbolOf(node) instanceof FunctionSymbol method
                                && method.isConstructor()
                                && script.layerOf(node) instanceof ClassLayer layer
                                && type.descendsFrom(layer.symbol()))
                        .flatMap(constructor -> OwnCalls.within(constructor, Call.class).stream())
                        .anyMatch(call -> OwnCalls.isOwn(call.getCallee())
                                && !OwnCalls.nameOf(call).matches("RegV|RegAll|UnregV"));
    }

    /** Whether this file shows the class to load or pack in its own code. */
    private static boolean fillsItself(ClassSymbol type, TypedScript script) {
        return script.parsed().tree().getDeclarations().stream()
                .anyMatch(declaration -> script.layerOf(declaration) instanceof ClassLayer layer
                        && type.descendsFrom(layer.symbol())
                        && OwnCalls.within(declaration, Call.class).stream()
                                .anyMatch(call ->
                                        OwnCalls.isOwn(call.getCallee()) && FILLERS.contains(OwnCalls.nameOf(call))));
    }

    private static boolean calls(Node outer, Set<String> methods) {
        return OwnCalls.within(outer, Call.class).stream().anyMatch(call -> methods.contains(OwnCalls.nameOf(call)));
    }

    private static Fix[] packingFirst(Call call, Named method, TypedScript script) {
        String text = script.text();
        return enclosing(call, Statement.class).filter(statement -> statement.eContainer() instanceof Block).stream()
                .map(statement -> {
                    String before = text.substring(Lexer.lineStart(text, statement.getOffset()), statement.getOffset());
                    String gap = before.isBlank() ? SourceText.of(text).lineEnd() + before : " ";
                    return new Fix(
                            "Call Pack first",
                            statement.getOffset(),
                            0,
                            text.substring(call.getOffset(), method.getNameOffset()) + "Pack();" + gap);
                })
                .toArray(Fix[]::new);
    }

    private static <N extends Node> Optional<N> enclosing(Node node, Class<N> kind) {
        return Stream.iterate(node.eContainer(), Objects::nonNull, EObject::eContainer)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }
}
