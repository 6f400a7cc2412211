package dev.bellows.script.symbols;

import dev.bellows.resource.project.Dialect;
import dev.bellows.script.index.Indexer;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.ScriptParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Our own declarations, which are scripts beside this class: the stand-in core types and the engine's own names. */
final class BuiltIns {
    private static final Unit.Module BENEATH_ALL = new Unit.Module("engine", -1);
    private static final Map<Dialect, List<Unit>> PARSED = new ConcurrentHashMap<>();

    private BuiltIns() {}

    static List<Unit> of(Dialect dialect) {
        return PARSED.computeIfAbsent(
                dialect,
                _ -> List.of(
                        read("core.c", Unit.Origin.STAND_IN, dialect), read("engine.c", Unit.Origin.ENGINE, dialect)));
    }

    private static Unit read(String name, Unit.Origin origin, Dialect dialect) {
        try (InputStream in = BuiltIns.class.getResourceAsStream(name)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            Set<String> flags = Set.of(dialect.name());
            ParsedScript parsed = new ScriptParser(dialect).parse(text, flags);
            if (!parsed.problems().isEmpty()) {
                throw new IllegalStateException(name + ": " + parsed.problems());
            }
            return new Unit(name, "the engine", BENEATH_ALL, origin, true, Indexer.index(parsed, text, flags));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
