package dev.bellows.script.ide.change;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.model.SymbolKey;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.syntax.Kind;
import dev.bellows.script.tree.Declarator;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what stands in the way of a new name. */
final class Clashes {
    private static final Set<String> RESERVED = Stream.concat(
                    Stream.of(Kind.values()).filter(Kind::isKeyword).map(Kind::spelling),
                    Stream.of("void", "auto", "NULL"))
            .collect(Collectors.toSet());

    private final Target target;
    private final String name;
    private final Program program;

    Clashes(Target target, String name) {
        this.target = target;
        this.name = name;
        this.program = target.snapshot().program();
    }

    static Optional<String> spelling(String name) {
        if (!name.matches("[A-Za-z_]\\w*")) {
            return Optional.of("A name has only letters, digits and '_', and does not start with a digit.");
        }
        return RESERVED.contains(name) ? Optional.of("'" + name + "' is a keyword.") : Optional.empty();
    }

    static String taken(Symbol other) {
        return "'" + other.qualifiedName() + "' is already declared in " + other.place() + ".";
    }

    /** A declaration that the symbol would repeat, override or hide. */
    Optional<String> declared() {
        List<Symbol> rivals = new ArrayList<>();
        Stream.<Symbol>ofNullable(program.types().symbol(name)).forEach(rivals::add);
        if (target.isLocal() || target.isNamedArgument()) {
            return rivals.stream().findFirst().map(Clashes::taken).or(this::local);
        }
        rivals.addAll(program.functions(name));
        Stream.<Symbol>ofNullable(program.variable(name)).forEach(rivals::add);
        ClassSymbol root =
                program.types().classNamed(target.key().map(SymbolKey::root).orElse(""));
        boolean isType =
                target.key().filter(key -> key.sort() == SymbolKey.Sort.TYPE).isPresent();
        for (ClassSymbol type : program.types().classes()) {
            if (root != null && (type.descendsFrom(root) || root.descendsFrom(type))
                    || isType && type.name().equals(target.name())) {
                rivals.addAll(type.fields(name));
                rivals.addAll(type.methods(name));
            } else if (isType) {
                // No variable may have the name of a type.
                type.layers().stream()
                        .filter(layer -> layer.info().fields().stream()
                                .anyMatch(field -> field.header().name().equals(name)))
                        .forEach(_ -> rivals.addAll(type.fields(name)));
            }
        }
        return rivals.stream().findFirst().map(Clashes::taken);
    }

    /** Reforger lets blocks that do not hold each other share a name. */
    private Optional<String> local() {
        return target.declaration().flatMap(place -> {
            OpenScript script = target.isLocal()
                    ? target.script().orElseThrow()
                    : target.snapshot().script(place.location());
            return script.namedAt(place.offset())
                    .flatMap(own -> script.nodes().stream()
                            .filter(node -> node instanceof Declarator other
                                    && other.getName().equals(name)
                                    && OpenScript.enclosing(other, Function.class)
                                            .equals(OpenScript.enclosing(own, Function.class))
                                    && (program.isDayZ() || holds(scopeOf(own), other) || holds(scopeOf(other), own)))
                            .findFirst()
                            .map(other -> "'" + name + "' is already declared in this function, on line "
                                    + script.source()
                                            .position(other.getOffset())
                                            .line() + "."));
        });
    }

    private static Node scopeOf(Node declarator) {
        return (Node) (declarator instanceof Variable ? declarator.eContainer().eContainer() : declarator.eContainer());
    }

    private static boolean holds(Node scope, Node other) {
        return scope.getOffset() <= other.getOffset() && other.getEnd() <= scope.getEnd();
    }

    /** Types the changed scripts again, and finds a name that would then mean something else, as when a local hides a field. */
    Optional<String> captured(OpenFile from, List<Change.FileChange> files, Progress progress) {
        List<Change.FileChange> suspects = files.stream()
                .filter(changed -> OpenFile.isScript(changed.location()) && Lines.find(changed.before(), name, 0) >= 0)
                .toList();
        Map<Path, String> texts = new HashMap<>(from.texts());
        files.forEach(changed -> texts.put(changed.location(), changed.after()));
        for (Change.FileChange changed : suspects) {
            progress.stopIfCancelled();
            OpenScript before = from.sibling(changed.location()).script();
            OpenScript after = new OpenFile(from.workspace(), changed.location(), texts).script();
            for (int i = 0; i < Math.min(before.nodes().size(), after.nodes().size()); i++) {
                if (after.nodes().get(i) instanceof Named named
                        && named.getName().equals(name)
                        && !meaning(before, before.nodes().get(i)).equals(meaning(after, named))) {
                    int line = after.source().position(named.getNameOffset()).line();
                    return Optional.of("'" + name + "' would mean something else in "
                            + changed.location().getFileName() + ":" + line + ".");
                }
            }
        }
        return Optional.empty();
    }

    /** Tells a declaration from others in a way that a new name does not change. */
    private static String meaning(OpenScript script, Node node) {
        return script.symbolOf(node)
                .map(symbol -> symbol instanceof VariableSymbol variable && variable.isLocal()
                        ? "local " + script.namedAt(variable.header().offset()).map(Node::getNumber)
                        : symbol.place())
                .orElse("");
    }
}
