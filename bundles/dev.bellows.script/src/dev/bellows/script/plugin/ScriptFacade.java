package dev.bellows.script.plugin;

import dev.bellows.api.script.Script;
import dev.bellows.api.script.Syntax;
import dev.bellows.script.tree.Node;
import dev.bellows.script.typing.TypedScript;
import java.util.List;

/** A typed script as the plug-in API shows it. */
public record ScriptFacade(TypedScript script) implements Script {
    /** What stands behind a script that Bellows handed to a rule of ours. */
    public static TypedScript typed(Script script) {
        return ((ScriptFacade) script).script();
    }

    @Override
    public Game game() {
        return script.program().isDayZ() ? Game.DAYZ : Game.REFORGER;
    }

    @Override
    public String path() {
        return script.unit().path();
    }

    @Override
    public String text() {
        return script.text();
    }

    @Override
    public List<Syntax> all(Syntax.Kind kind) {
        return SyntaxFacade.inOrder(
                script,
                script.parsed().nodes().stream()
                        .filter(node -> SyntaxFacade.kindOf(node) == kind && node.eContainer() instanceof Node));
    }
}
