package dev.bellows.script.ide.lsp;

import dev.bellows.api.Plugin;
import dev.bellows.api.commands.Command;
import dev.bellows.api.commands.Invocation;
import dev.bellows.api.files.Definition;
import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.SourceFile;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A plug-in with a command, and a type of file in which "teh" is a slip and a word leads to its first use. */
public final class Words implements Plugin, FileType {
    @Override
    public List<Command> commands() {
        return List.of(new Count());
    }

    @Override
    public String name() {
        return "words";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("words");
    }

    @Override
    public void check(SourceFile file, Findings findings) throws IOException {
        int at = file.text().indexOf("teh");
        if (at >= 0) {
            findings.warning(new Span(at, 3), "words-slip", "a slip", new Fix("Write 'the'", new Span(at, 3), "the"));
        }
    }

    @Override
    public Optional<Definition> definition(SourceFile file, int offset) throws IOException {
        int first = file.text().indexOf(file.text().substring(offset, offset + 3));
        return Optional.of(new Definition(new Span(offset, 3), "Go to the first", file, new Span(first, 3)));
    }

    @Override
    public List<Proposal> proposals(SourceFile file, int offset) {
        return List.of(new Proposal(
                "cost",
                "a price",
                new Span(offset - 1, 1),
                "cost ${5}",
                new Span(6, 3),
                List.of(new Fix("Insert", Span.START, "-"))));
    }

    private static final class Count implements Command {
        @Override
        public String name() {
            return "count";
        }

        @Override
        public String summary() {
            return "Prints the size of a file.";
        }

        @Override
        public int run(Invocation invocation) throws IOException {
            invocation
                    .out()
                    .print(Files.size(invocation.path(invocation.arguments().getFirst())));
            return FINE;
        }
    }
}
