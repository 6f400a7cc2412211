package dev.bellows.ui.tests.plugins;

import dev.bellows.api.Plugin;
import dev.bellows.api.files.Definition;
import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.SourceFile;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A plug-in with nothing for the workbench but a type of file, in which a '?' is wrong. */
public final class Routes implements Plugin, FileType {
    @Override
    public List<FileType> fileTypes() {
        return List.of(this);
    }

    @Override
    public Set<String> ruleIds() {
        return Set.of("route-stray");
    }

    @Override
    public String name() {
        return "routes";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("route");
    }

    @Override
    public void check(SourceFile file, Findings findings) throws IOException {
        int at = file.text().indexOf('?');
        if (at >= 0) {
            findings.error(new Span(at, 1), "route-stray", "a stray mark", new Fix("Remove it", new Span(at, 1), ""));
        }
    }

    @Override
    public List<Proposal> proposals(SourceFile file, int offset) {
        return List.of(new Proposal("Quay", "a stop", new Span(offset, 0)));
    }

    @Override
    public Optional<Definition> definition(SourceFile file, int offset) {
        return Optional.of(new Definition(new Span(offset, 1), "Go to the start", file, new Span(0, 4)));
    }
}
