package dev.bellows.json.rules;

import dev.bellows.core.text.SourceText;
import dev.bellows.json.classes.ClassBodies;
import dev.bellows.json.classes.ClassBody;
import dev.bellows.json.classes.JsonClass;
import dev.bellows.json.classes.JsonField;
import dev.bellows.json.classes.Lineage;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.classes.OwnCalls;
import dev.bellows.json.classes.Shape;
import dev.bellows.json.syntax.JsonFormatter;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import dev.bellows.script.typing.Fix;
import dev.bellows.script.typing.TypedScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The declaration of a subclass of {@code JsonApiStruct} in the file that is checked.
 *
 * @param seen the whole class, as far as this file shows its code
 */
record Struct(TypedScript script, ClassDeclaration declaration, ClassLayer layer, ClassBodies bodies, JsonClass seen) {
    static List<Struct> allIn(TypedScript script) {
        Map<ClassLayer, ClassDeclaration> declarations = new LinkedHashMap<>();
        Map<ClassLayer, ClassBody> bodies = new HashMap<>();
        for (Declaration declaration : script.parsed().tree().getDeclarations()) {
            if (declaration instanceof ClassDeclaration type
                    && script.layerOf(type) instanceof ClassLayer layer
                    && Lineage.isStruct(layer.symbol())
                    && !layer.symbol().name().equals(Lineage.STRUCT)) {
                declarations.put(layer, type);
                bodies.put(layer, ClassBody.of(type, script.text()));
            }
        }
        ClassBodies known = layer -> bodies.getOrDefault(layer, ClassBody.unseen(layer));
        List<Struct> structs = new ArrayList<>();
        declarations.forEach((layer, declaration) -> structs.add(new Struct(
                script, declaration, layer, known, JsonClass.of(layer.symbol().type(), Mechanism.STRUCT, known))));
        structs.removeIf(Struct::hasSyntaxError);
        return structs;
    }

    /** The class of the object that a method is called on, if that is a {@code JsonApiStruct}. */
    static Optional<ClassSymbol> receiverOf(Call call, TypedScript script) {
        Optional<ClassSymbol> type;
        if (call.getCallee() instanceof MemberAccess access && !OwnCalls.isOwn(access)) {
            type = script.typeOf(access.getReceiver()) instanceof ClassType named
                    ? Optional.of(named.symbol())
                    : Optional.empty();
        } else {
            type = script.layerOf(call) instanceof ClassLayer layer ? Optional.of(layer.symbol()) : Optional.empty();
        }
        return type.filter(symbol -> Lineage.isStruct(symbol) && !Lineage.declares(symbol, OwnCalls.nameOf(call)));
    }

    ClassBody body() {
        return bodies.of(layer);
    }

    ClassSymbol symbol() {
        return layer.symbol();
    }

    /** The fields that this declaration adds, with their places. */
    Map<Variable, JsonField> fields() {
        Map<Variable, JsonField> fields = new LinkedHashMap<>();
        for (Declaration member : declaration.getMembers()) {
            if (member instanceof Variables variables) {
                variables
                        .getVariables()
                        .forEach(variable ->
                                seen.field(variable.getName()).ifPresent(field -> fields.put(variable, field)));
            }
        }
        return fields;
    }

    Optional<Function> method(String name) {
        return declaration.getMembers().stream()
                .filter(Function.class::isInstance)
                .map(Function.class::cast)
                .filter(method -> method.getName().equals(name))
                .findFirst();
    }

    /** A field of another {@code JsonApiStruct} that holds objects of this class, and that may be registered. */
    Optional<VariableSymbol> holder() {
        return script.program().types().classes().stream()
                .filter(other -> other != symbol() && Lineage.isStruct(other))
                .flatMap(other -> other.layers().stream())
                .flatMap(other -> other.fields().stream())
                .filter(field -> field.needsObject()
                        && Shape.of(field.type())
                                .objectClass()
                                .filter(held -> held.symbol() == symbol())
                                .isPresent())
                .filter(this::mayBeRegistered)
                .min(Comparator.comparing(VariableSymbol::qualifiedName));
    }

    private boolean mayBeRegistered(VariableSymbol field) {
        return JsonClass.of(Objects.requireNonNull(field.layer()).symbol().type(), Mechanism.STRUCT, bodies)
                .field(field.name())
                .filter(held -> held.standing().mayBeLoaded())
                .isPresent();
    }

    /** Whether a class of the program extends it, and so may register its fields. */
    boolean hasSubclass() {
        return script.program().types().classes().stream().anyMatch(other -> other.baseSymbol() == symbol());
    }

    /** Adds calls of {@code RegV} to the end of the constructor, which is made if there is none. */
    Fix registering(List<String> names, String label) {
        String text = script.text();
        String end = SourceText.of(text).lineEnd();
        String step = JsonFormatter.indentStep(text.substring(declaration.getOffset(), declaration.getEnd()));
        String calls = names.stream()
                .map(name -> end + step + step + "RegV(\"" + name + "\");")
                .collect(Collectors.joining());
        Optional<Node> block = method(declaration.getName()).map(Function::getBody);
        int close = text.lastIndexOf('}', block.orElse(declaration).getEnd() - 1);
        int at = text.substring(0, close).stripTrailing().length();
        String added = block.isPresent()
                ? calls
                : end + end + step + "void " + declaration.getName() + "()" + end + step + "{" + calls + end + step
                        + "}";
        boolean closesOnSameLine = !text.substring(at, close).contains("\n");
        return new Fix(label, at, 0, closesOnSameLine ? added + end + (block.isPresent() ? step : "") : added);
    }

    private boolean hasSyntaxError() {
        return script.parsed().problems().stream()
                .anyMatch(problem ->
                        declaration.getOffset() <= problem.offset() && problem.offset() < declaration.getEnd());
    }
}
