package org.example.ringing;

import dev.bellows.api.script.Script;
import dev.bellows.api.script.ScriptFindings;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.api.script.Syntax;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Span;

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
                        new Fix("Remove the Print", withItsLine(statement.span(), script.text()), ""));
            }
        }
    }

    /** The whole line, if nothing else stands on it. */
    private static Span withItsLine(Span span, String text) {
        int start = text.lastIndexOf('\n', span.offset()) + 1;
        int end = text.indexOf('\n', span.end()) + 1;
        boolean alone = end > 0 && (text.substring(start, span.offset()) + text.substring(span.end(), end)).isBlank();
        return alone ? new Span(start, end - start) : span;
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
