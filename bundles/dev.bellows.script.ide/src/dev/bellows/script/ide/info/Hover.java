package dev.bellows.script.ide.info;

import dev.bellows.resource.project.Mod;
import dev.bellows.script.ide.model.Labels;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.navigation.Links;
import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Node;
import java.util.List;
import java.util.Optional;

/** What to show for the name or the resource string at a place in a script or a resource. */
public record Hover(Range range, Documentation documentation) {
    public static Optional<Hover> at(OpenFile file, int offset) {
        return Target.at(file, offset)
                .map(target -> new Hover(target.range(), describe(target)))
                .or(() -> Links.toResource(file, offset)
                        .map(link -> new Hover(link.range(), describe(file, link.target()))));
    }

    private static Documentation describe(OpenFile from, Place resource) {
        String mod = from.project().modOf(resource.location()).map(Mod::name).orElse("");
        return new Documentation(from.sibling(resource.location()).file().path(), List.of(), List.of(), mod);
    }

    private static Documentation describe(Target target) {
        if (target.script().isEmpty()) {
            return Documentation.of(target.symbol(), target.snapshot());
        }
        OpenScript script = target.script().get();
        if (target.isNamedArgument() && target.symbol() instanceof FunctionSymbol function) {
            String declared = function.info().parameters().stream()
                    .filter(parameter -> parameter.name().equals(target.name()))
                    .map(ParameterInfo::toString)
                    .findFirst()
                    .orElse(target.name());
            return Documentation.plain(
                    declared, Documentation.of(function, target.snapshot()).ofParameter(target.name()));
        }
        if (target.isLocal()) {
            String said = script.around(target.range().offset(), Function.class)
                    .flatMap(script::symbolOf)
                    .map(function ->
                            Documentation.of(function, target.snapshot()).ofParameter(target.name()))
                    .orElse("");
            return Documentation.plain(Labels.declaration(target.symbol()), said);
        }
        return script.namedAt(target.range().offset())
                .flatMap(named -> script.calleeOf((Node) named.eContainer()))
                .filter(called -> called.symbol() == target.symbol())
                .map(called -> Documentation.of(called, target.snapshot()))
                .orElseGet(() -> Documentation.of(target.symbol(), target.snapshot()));
    }
}
