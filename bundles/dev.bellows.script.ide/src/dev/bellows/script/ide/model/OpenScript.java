package dev.bellows.script.ide.model;

import dev.bellows.core.text.SourceText;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.plugin.PluginRules;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.syntax.ScannedScript;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Findings;
import dev.bellows.script.typing.TypedScript;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** One script, typed within a snapshot. */
public final class OpenScript {
    private final Snapshot snapshot;
    private final Path location;
    private final Reading reading;
    private final TypedScript typed;
    private @Nullable List<Finding> findings;

    OpenScript(Snapshot snapshot, Path location, Reading reading, TypedScript typed) {
        this.snapshot = snapshot;
        this.location = location;
        this.reading = reading;
        this.typed = typed;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public Program program() {
        return typed.program();
    }

    public Path location() {
        return location;
    }

    public SourceText source() {
        return reading.source();
    }

    public String text() {
        return typed.text();
    }

    public Set<String> flags() {
        return reading.flags();
    }

    public ScannedScript scanned() {
        return reading.scanned();
    }

    public TypedScript typed() {
        return typed;
    }

    public List<Node> nodes() {
        return typed.parsed().nodes();
    }

    /** What the parser, the typer and the rules find, with their fixes. */
    public synchronized List<Finding> findings() {
        List<Finding> known = findings;
        if (known == null) {
            PluginRules.INSTALLED.run(typed);
            known = typed.findings().all();
            findings = known;
        }
        return known;
    }

    public boolean isActive(int offset) {
        return typed.parsed().directives().inactive().stream()
                .noneMatch(branch -> branch.offset() < offset && offset < branch.end());
    }

    /** The same text under other flags. */
    public OpenScript with(Set<String> flags) {
        return flags.equals(flags()) ? this : snapshot.script(location, text(), flags);
    }

    /** This script, and its readings that make active the other branches in which a word stands. */
    public List<OpenScript> branchesWith(String word) {
        List<OpenScript> scripts = new ArrayList<>(List.of(this));
        for (int at = Lines.find(text(), word, 0); at >= 0; at = Lines.find(text(), word, at + 1)) {
            int offset = at;
            if (scripts.stream().noneMatch(script -> script.isActive(offset))) {
                Set<String> flags = new Code(text()).flagsReaching(offset, flags());
                if (scripts.stream().noneMatch(script -> script.flags().equals(flags))) {
                    scripts.add(with(flags));
                }
            }
        }
        return scripts;
    }

    /** A name without the '~' of a destructor. */
    public static Range nameOf(Named named) {
        Range range = Findings.placeOf(named);
        return named.getName().startsWith("~") ? new Range(range.offset() + 1, range.end()) : range;
    }

    public Place placeOf(Range range) {
        return Place.of(location, source(), range.offset(), range.length());
    }

    public Optional<Symbol> symbolOf(Node node) {
        return Optional.ofNullable(typed.symbolOf(node));
    }

    public Optional<Named> namedAt(int offset) {
        for (Node node : nodes()) {
            if (node instanceof Named named
                    && !named.getName().isEmpty()
                    && Findings.placeOf(named).touches(offset)) {
                return Optional.of(named);
            }
        }
        return Optional.empty();
    }

    /** The smallest node of a type that touches an offset. */
    public <T extends Node> Optional<T> around(int offset, Class<T> type) {
        return nodes().stream()
                .filter(node -> node.getOffset() <= offset && offset <= node.getEnd() && type.isInstance(node))
                .map(type::cast)
                .min(Comparator.comparingInt(node -> node.getEnd() - node.getOffset()));
    }

    /** The node itself or its nearest container of a type. */
    public static <T extends Node> Optional<T> enclosing(Node node, Class<T> type) {
        for (EObject step = node; step != null; step = step.eContainer()) {
            if (type.isInstance(step)) {
                return Optional.of(type.cast(step));
            }
        }
        return Optional.empty();
    }

    /** The functions that a call or a creation could run, without those that are overridden. */
    public List<Overload> candidatesOf(Node call) {
        Type callee = typed.typeOf(call instanceof Call plain ? plain.getCallee() : call);
        List<Overload> all = switch (callee) {
            case Type.FunctionValue function -> function.overloads();
            case Type.TypeValue(ClassType made) -> Members.constructors(made);
            case ClassType made when !(call instanceof Call) -> Members.constructors(made);
            default -> List.of();
        };
        List<Overload> distinct = new ArrayList<>();
        for (Overload candidate : all) {
            if (distinct.stream().noneMatch(candidate::takesTheSameAs)) {
                distinct.add(candidate);
            }
        }
        return distinct;
    }

    /** The function that a call runs or, while its arguments fit none, the first that it could. */
    public Optional<Overload> calleeOf(Node call) {
        return Optional.ofNullable(typed.overloadOf(call))
                .or(() -> candidatesOf(call).stream().findFirst());
    }

    /** Those of a call, a creation or a constructed variable; none for any other node. */
    public static List<Expression> argumentsOf(Node call) {
        return switch (call) {
            case Call plain -> plain.getArguments();
            case New creation -> creation.getArguments();
            case Variable variable -> variable.getArguments();
            default -> List.of();
        };
    }
}
