package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.SampleFormat;
import dev.bellows.core.io.FileFailure;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.files.ResourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** A sample that is there, but is no sound file: empty, of another format, or a Git LFS pointer. */
final class UnusableSample implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        Set<String> seen = new HashSet<>();
        for (Node bank : graph.nodes(Classes.BANK)) {
            for (Values sample : graph.values(bank).items("Samples")) {
                graph.library()
                        .find(sample.text("Filename"))
                        .filter(file -> !file.isPacked() && seen.add(file.path()))
                        .flatMap(UnusableSample::objection)
                        .ifPresent(why ->
                                findings.warning(Findings.placeOf(sample, "Filename", bank), EmptyBank.RULE, why));
            }
        }
    }

    private static Optional<String> objection(ResourceFile file) {
        try (InputStream content = Channels.newInputStream(file.open())) {
            SampleFormat.of(content.readNBytes(SampleFormat.TELLING_BYTES));
            return Optional.empty();
        } catch (IOException unusable) {
            return Optional.of(file.path() + ": " + FileFailure.describe(unusable));
        }
    }
}
