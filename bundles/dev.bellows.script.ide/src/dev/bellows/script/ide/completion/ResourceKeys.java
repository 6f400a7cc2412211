package dev.bellows.script.ide.completion;

import dev.bellows.script.ide.info.Documentation;
import dev.bellows.script.ide.model.Glyph;
import dev.bellows.script.ide.model.Labels;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.ResourceUses;
import dev.bellows.script.ide.model.Snapshot;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.syntax.Range;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Proposes, in a prefab or a config, the attributes of the object's class, their enum items, and classes. */
final class ResourceKeys {
    private ResourceKeys() {}

    static void propose(OpenFile file, Range typed, Ranking ranking) {
        Snapshot snapshot = file.snapshot();
        Program program = snapshot.program();
        String key = file.text()
                .substring(Lines.start(file.text(), typed.offset()), typed.offset())
                .strip();
        Optional<ClassSymbol> holder =
                new ResourceUses(file.location(), file.source(), program).classAt(typed.offset());
        List<VariableSymbol> attributes =
                holder.map(type -> ResourceUses.attributesOf(type, program)).orElse(List.of());
        Stream<? extends Symbol> symbols;
        if (key.isEmpty()) {
            symbols = holder.isPresent()
                    ? attributes.stream()
                    : program.types().classes().stream().filter(type -> type.category() == Category.OBJECT);
        } else {
            symbols = attributes.stream()
                    .filter(field -> field.name().equals(key))
                    .limit(1)
                    .flatMap(field -> valuesOf(field.type(), program));
        }
        symbols.forEach(symbol -> ranking.add(
                symbol.name(),
                symbol.unit().origin() == Unit.Origin.CHECKED ? 0 : 5,
                () -> new Proposal(
                        symbol.name(),
                        symbol instanceof VariableSymbol field ? " : " + Labels.typeOf(field) : "",
                        symbol.unit().mod(),
                        Glyph.of(symbol),
                        Labels.isObsolete(symbol),
                        Snippet.plain(symbol.name()),
                        () -> Documentation.of(symbol, snapshot))));
    }

    private static Stream<? extends Symbol> valuesOf(Type type, Program program) {
        if (type instanceof ClassType choice && choice.symbol().isEnum()) {
            return Members.all(choice.symbol()).stream()
                    .filter(item -> item.layer() instanceof ClassLayer layer
                            && layer.symbol().isEnum());
        }
        return type instanceof ClassType base && base.category() == Category.OBJECT && base.asContainer() == null
                ? program.types().classes().stream().filter(other -> other.descendsFrom(base.symbol()))
                : Stream.empty();
    }
}
