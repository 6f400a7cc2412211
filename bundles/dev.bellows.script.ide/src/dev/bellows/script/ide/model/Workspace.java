package dev.bellows.script.ide.model;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.script.check.CompiledScripts;
import dev.bellows.script.check.ScriptChecker;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One project for editors. It builds on what the project's check has read, and never waits for a check. Safe for any thread. */
public final class Workspace {
    private final ProjectCheck check;
    private final ScriptChecker scripts;
    private final UseIndex uses = new UseIndex();
    private final Readings readings = new Readings();
    private List<CompiledScripts> compiled = List.of();
    private List<Listing> listings = List.of();

    public Workspace(ProjectCheck check) {
        this.check = check;
        this.scripts = check.types().get(ScriptChecker.class);
    }

    public ProjectCheck check() {
        return check;
    }

    public Project project() {
        return check.project();
    }

    /** Whether the scripts have been indexed, so that a question is answered at once. */
    public boolean isReady() {
        return scripts.hasCompiled();
    }

    /** Indexes the uses in the game and the dependencies, which a search would otherwise have to do. */
    public void prepareSearch(Progress progress) {
        uses.prepare(snapshots(Map.of(), progress).getFirst(), progress);
    }

    ScriptChecker scripts() {
        return scripts;
    }

    UseIndex uses() {
        return uses;
    }

    /** One for each compilation, the game's build first. */
    List<Snapshot> snapshots(Map<Path, String> texts, Progress progress) {
        return listings(progress).stream()
                .map(listing -> listing.snapshot(readings.of(listing, texts, null)))
                .toList();
    }

    /** The compilation that a file belongs to. A script in no module is added to the game's build. */
    Snapshot snapshot(Path location, Map<Path, String> texts) {
        List<Listing> all = listings(Progress.NONE);
        Listing home = all.stream()
                .filter(listing -> listing.checks(location))
                .findFirst()
                .orElse(all.getFirst());
        return home.snapshot(readings.of(home, texts, location));
    }

    private List<Listing> listings(Progress progress) {
        List<CompiledScripts> latest = scripts.latest(project(), progress);
        synchronized (this) {
            if (latest != compiled) {
                listings = latest.stream()
                        .map(each -> new Listing(project(), each))
                        .toList();
                compiled = latest;
            }
            return listings;
        }
    }
}
