package dev.bellows.script.runtime.ui.launch;

import dev.bellows.script.runtime.ui.Sources;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.debug.ui.console.IConsoleLineTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.console.IHyperlink;

/** Makes links of the places that a run's console names: in traces, and in errors. */
@NonNullByDefault({})
public final class ConsoleLinks implements IConsoleLineTracker {
    private static final Pattern PLACE =
            Pattern.compile("(?:^|at [^(]*\\()((?:[A-Za-z]:)?[/\\\\].*?\\.[cC]):(\\d{1,9})[:)]");

    private record Link(Path launched, Path file, int line) implements IHyperlink {
        @Override
        public void linkActivated() {
            Sources.show(Sources.seenFrom(launched, file), line);
        }

        @Override
        public void linkEntered() {}

        @Override
        public void linkExited() {}
    }

    private IConsole console;

    @Override
    public void init(IConsole connected) {
        console = connected;
    }

    @Override
    public void lineAppended(IRegion line) {
        try {
            Matcher place =
                    PLACE.matcher(console.getDocument().get(line.getOffset(), Math.min(line.getLength(), 1000)));
            if (place.find()) {
                Path launched = Path.of(console.getProcess().getAttribute(ScriptProcess.LAUNCHED));
                console.addLink(
                        new Link(launched, Path.of(place.group(1)), Integer.parseInt(place.group(2))),
                        line.getOffset() + place.start(1),
                        place.end(2) - place.start(1));
            }
        } catch (BadLocationException | InvalidPathException _) {
            // The console was cleared meanwhile, or a script printed what only looks like a place.
        }
    }

    @Override
    public void dispose() {}
}
