package org.example.ringing;

import dev.bellows.api.script.Script;
import dev.bellows.api.script.ScriptFindings;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.api.script.Syntax;
import dev.bellows.api.text.Fix;

/** A {@code Print} that stands directly in the body of {@code EOnFrame}, and so floods the log. */
final class PrintEveryFrame implements ScriptRule {
    @Override
    public void check(Script script, ScriptFindings findings) {
        for (Syntax call : script.all(Syntax.Kind.CALL)) {
            Syntax statement = call.parent().orElseThrow();
            if (call.name().equals("Print") && runsEveryFrame(statement)) {
                findings.warning(
                        call.place(),
                        "ringing-print-every-frame",
                        "this prints on every frame",
                        new Fix("Remove the Print", statement.span(), ""));
            }
        }
    }

    private static boolean runsEveryFrame(Syntax statement) {
        return statement.kind() == Syntax.Kind.EXPRESSION_STATEMENT
                && statement
                        .parent()
                        .flatMap(Syntax::parent)
                        .filter(owner -> owner.kind() == Syntax.Kind.FUNCTION
                                && owner.name().equals("EOnFrame"))
                        .isPresent();
    }
}
