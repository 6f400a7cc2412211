package dev.bellows.script.rules;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.text.Spelling;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.typing.Findings;
import dev.bellows.script.typing.Fix;
import dev.bellows.script.typing.TypedScript;
import java.util.Optional;
import java.util.stream.Stream;

/** An {@code override} that matches nothing inherited: the usual sign that a game update removed the method. */
final class OverrideWithoutBase implements Rule<Function> {
    static final String ID = "override-without-base";

    @Override
    public Class<Function> subject() {
        return Function.class;
    }

    @Override
    public void check(Function function, TypedScript script) {
        if (!(script.symbolOf(function) instanceof FunctionSymbol symbol) || !symbol.has(Modifier.OVERRIDE)) {
            return;
        }
        if (symbol.layer() == null) {
            script.findings()
                    .error(
                            function,
                            ID,
                            "'" + symbol.name() + "' is in no class, so it overrides nothing; remove 'override'");
            return;
        }
        Overriding overriding = Overriding.of(function, script);
        if (overriding != null && overriding.certain() && overriding.namesakes().isEmpty()) {
            ClassLayer layer = overriding.layer();
            Stream<String> inherited = Members.all(layer.symbol()).stream()
                    .filter(member -> member instanceof FunctionSymbol && member.layer() != layer)
                    .map(Symbol::name);
            Optional<String> near = Spelling.nearest(symbol.name(), inherited);
            ClassSymbol base =
                    layer.isModded() ? layer.symbol() : layer.symbol().baseSymbol();
            String message = "'" + symbol.name() + "' overrides nothing: " + base + " has no method of that name"
                    + Spelling.suggestion(near);
            script.findings()
                    .report(Severity.ERROR, Findings.placeOf(function), ID, message, Fix.respellings(function, near));
        }
    }
}
