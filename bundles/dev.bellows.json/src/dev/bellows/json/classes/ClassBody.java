package dev.bellows.json.classes;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the code of one class declaration says about JSON, beyond its symbols.
 *
 * @param registered the names given to {@code RegV}, in any method
 * @param unregistered the names that the constructor gives to {@code UnregV}
 * @param registersUnknown whether {@code RegV} gets a name that is computed
 * @param defaults by field, the text of its initialiser or of what the constructor assigns
 */
public record ClassBody(
        Set<String> registered,
        Set<String> unregistered,
        boolean registersAll,
        boolean registersUnknown,
        Map<String, String> defaults) {

    /** Of a declaration whose text is not at hand. */
    public static ClassBody unseen(ClassLayer layer) {
        boolean acts = layer.methods().stream().anyMatch(method -> method.info().acts());
        return new ClassBody(Set.of(), Set.of(), false, acts, Map.of());
    }

    public static ClassBody of(ClassDeclaration declaration, String text) {
        Set<String> registered = new HashSet<>();
        Set<String> unregistered = new HashSet<>();
        boolean all = false;
        boolean unknown = false;
        for (Function method : OwnCalls.within(declaration, Function.class)) {
            for (Call call : OwnCalls.within(method, Call.class)) {
                String called = OwnCalls.isOwn(call.getCallee()) ? OwnCalls.nameOf(call) : "";
                Optional<String> field = OwnCalls.literalOf(call).map(OwnCalls::contentOf);
                all |= called.equals("RegAll");
                if (called.equals("RegV")) {
                    field.ifPresent(registered::add);
                    field.ifPresent(unregistered::remove);
                    unknown |= field.isEmpty();
                } else if (called.equals("UnregV") && method.getName().equals(declaration.getName())) {
                    field.ifPresent(unregistered::add);
                }
            }
        }
        return new ClassBody(registered, unregistered, all, unknown, defaults(declaration, text));
    }

    public boolean registersAnything() {
        return registersAll || registersUnknown || !registered.isEmpty();
    }

    private static Map<String, String> defaults(ClassDeclaration declaration, String text) {
        Map<String, String> defaults = new HashMap<>();
        for (Declaration member : declaration.getMembers()) {
            if (member instanceof Variables fields) {
                for (Variable field : fields.getVariables()) {
                    if (field.getInitial() != null) {
                        defaults.putIfAbsent(field.getName(), oneLine(field.getInitial(), text));
                    }
                }
            } else if (member instanceof Function method && method.getName().equals(declaration.getName())) {
                for (Assignment assignment : OwnCalls.within(method, Assignment.class)) {
                    if (assignment.getOperator() == Operator.ASSIGN
                            && OwnCalls.isOwn(assignment.getTarget())
                            && assignment.getTarget() instanceof Named field) {
                        defaults.put(field.getName(), oneLine(assignment.getValue(), text));
                    }
                }
            }
        }
        return defaults;
    }

    private static String oneLine(Node node, String text) {
        return text.substring(node.getOffset(), node.getEnd()).replaceAll("\\s*\\R\\s*", " ");
    }
}
