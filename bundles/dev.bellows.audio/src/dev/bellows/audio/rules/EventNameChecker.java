package dev.bellows.audio.rules;

import dev.bellows.api.files.FileType;
import dev.bellows.api.files.SourceFile;
import dev.bellows.api.text.Span;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Finds scripts that play a sound event which no project defines. That can be known when the call names its project,
 * and when the projects of the game and of all dependencies are at hand. Otherwise only a name that is one slip away
 * from an event of the mod is reported.
 */
final class EventNameChecker implements FileType {
    private static final String RULE = "unknown-sound-event";

    /** A reopened project has new mods but the same game, whose events are so read only once. */
    private final Map<Mod, EventNames> defined = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public String name() {
        return "sound events in scripts";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("c");
    }

    @Override
    public Set<String> dependsOn() {
        return Set.of("acp", "conf");
    }

    @Override
    public boolean accepts(SourceFile file) {
        Project project = ProjectSource.of(file).project();
        return project.dialect() == Dialect.REFORGER
                && project.modOf(file.location())
                        .filter(mod -> !mod.isGame() && mod.hasProjectFile())
                        .isPresent();
    }

    @Override
    public void check(SourceFile file, dev.bellows.api.files.Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        String text = file.text();
        if (text.contains("SoundEvent") || text.contains("PlayEvent")) {
            for (EventUses.Use use : EventUses.in(text)) {
                objection(source.project(), source.file(), use)
                        .ifPresent(message -> findings.warning(
                                new Span(use.offset(), use.event().length()), RULE, message));
            }
        }
    }

    private Optional<String> objection(Project project, ResourceFile file, EventUses.Use use) {
        Optional<AudioGraph> named = AudioLibrary.of(project, file.location()).graph(use.project(), GraphKind.PROJECT);
        if (named.isPresent()) {
            EventNames events = EventNames.of(named.get());
            return events.complete() && !events.names().contains(use.event())
                    ? Optional.of(named.get().file().getFileName() + " has no sound event " + use.event()
                            + hint(events.like(use.event())))
                    : Optional.empty();
        }
        Mod mod = project.modOf(file.location()).orElseThrow();
        boolean complete = project.resources(mod).isComplete();
        for (Mod other : project.mods().reversed()) {
            EventNames events = eventsOf(project, other);
            if (events.names().contains(use.event())) {
                return Optional.empty();
            }
            complete &= events.complete();
        }
        Optional<String> like = eventsOf(project, mod).like(use.event());
        if (complete) {
            return Optional.of("no audio project defines the sound event " + use.event() + hint(like));
        }
        return like.map(
                _ -> "no audio project of " + mod.name() + " defines the sound event " + use.event() + hint(like));
    }

    private EventNames eventsOf(Project project, Mod mod) {
        return defined.computeIfAbsent(mod, _ -> EventNames.of(project, mod));
    }

    private static String hint(Optional<String> like) {
        return like.map(name -> "; did you mean " + name + "?").orElse("");
    }
}
