package dev.bellows.audio.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.Lack;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty project. */
public abstract class PatchTest {
    @TempDir
    protected Path folder;

    protected Patch patch;

    @BeforeEach
    void newPatch() {
        patch = new Patch(folder);
    }

    protected static void assertMentions(String expected, List<String> messages) {
        assertTrue(messages.stream().anyMatch(message -> message.contains(expected)), expected + " in " + messages);
    }

    protected static List<String> lacksOf(EventPlan plan) {
        return plan.lacks().stream().map(Lack::message).toList();
    }
}
