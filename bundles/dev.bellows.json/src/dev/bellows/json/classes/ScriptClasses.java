package dev.bellows.json.classes;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.Spelling;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.script.check.CompiledScripts;
import dev.bellows.script.index.Indexer;
import dev.bellows.script.index.TypeName;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.TypeTable;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.ScriptParser;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The classes of one compilation as loaders see them. Their scripts are read when first needed. Safe for any thread. */
public final class ScriptClasses {
    /** A type that cannot be used; the message says why. */
    public static final class UnknownTypeException extends Exception {
        UnknownTypeException(String message) {
            super(message);
        }
    }

    private record Key(ClassType type, Mechanism mechanism) {}

    private final CompiledScripts scripts;
    private final Map<Unit, CompiledScripts.Member> members = new HashMap<>();
    private final Map<Unit, Map<String, ClassBody>> bodies = new ConcurrentHashMap<>();
    private final Map<Key, JsonClass> classes = new ConcurrentHashMap<>();

    public ScriptClasses(CompiledScripts scripts) {
        this.scripts = scripts;
        scripts.members().forEach(member -> members.put(member.unit(), member));
    }

    public boolean isOf(CompiledScripts other) {
        return scripts == other;
    }

    public Program program() {
        return scripts.program();
    }

    /** The type that is written so, such as {@code array<ref Hint>}. */
    public Type resolve(String written) throws UnknownTypeException {
        String text = "typedef " + written + " Bound;";
        ParsedScript parsed = new ScriptParser(program().dialect()).parse(text, Set.of());
        if (!parsed.problems().isEmpty() || parsed.tree().getDeclarations().size() != 1) {
            throw new UnknownTypeException("'" + written + "' is not the name of a class");
        }
        TypeName name =
                Indexer.index(parsed, text, Set.of()).typedefs().getFirst().type();
        requireKnown(name);
        return program().types().resolve(name, null);
    }

    private void requireKnown(TypeName name) throws UnknownTypeException {
        TypeTable types = program().types();
        if (types.symbol(name.name()) == null) {
            throw new UnknownTypeException("there is no class '" + name.name() + "'"
                    + Spelling.suggestion(Spelling.nearest(name.name(), types.names())));
        }
        for (TypeName argument : name.arguments()) {
            requireKnown(argument);
        }
    }

    public JsonClass of(ClassType type, Mechanism mechanism) {
        return classes.computeIfAbsent(new Key(type, mechanism), _ -> JsonClass.of(type, mechanism, this::bodyOf));
    }

    /** The file that declares something; empty for what is built in. */
    public Optional<ResourceFile> fileOf(Symbol symbol) {
        return Optional.ofNullable(members.get(symbol.unit())).map(CompiledScripts.Member::file);
    }

    private ClassBody bodyOf(ClassLayer layer) {
        List<ClassLayer> namesakes = layer.symbol().layers().stream()
                .filter(other -> other.unit() == layer.unit())
                .toList();
        ClassBody body = bodies.computeIfAbsent(layer.unit(), this::read)
                .get(layer.info().header().name() + " " + namesakes.indexOf(layer));
        return body == null ? ClassBody.unseen(layer) : body;
    }

    /** By name and by number among those of that name, since the file may have been edited since it was indexed. */
    private Map<String, ClassBody> read(Unit unit) {
        return Optional.ofNullable(members.get(unit)).map(this::read).orElse(Map.of());
    }

    private Map<String, ClassBody> read(CompiledScripts.Member member) {
        try {
            String text = member.file().text().text();
            ParsedScript parsed = new ScriptParser(program().dialect()).parse(text, member.flags());
            Map<String, ClassBody> found = new HashMap<>();
            Map<String, Integer> counts = new HashMap<>();
            for (Declaration declaration : parsed.tree().getDeclarations()) {
                if (declaration instanceof ClassDeclaration type) {
                    int number = counts.merge(type.getName(), 1, Integer::sum) - 1;
                    found.put(type.getName() + " " + number, ClassBody.of(type, text));
                }
            }
            return found;
        } catch (UnreadableFileException reportedByTheScriptCheck) {
            return Map.of();
        }
    }
}
