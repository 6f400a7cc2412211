package dev.bellows.audio.engine.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.Patch;
import dev.bellows.audio.engine.Patch.Part;
import dev.bellows.audio.engine.PatchTest;
import dev.bellows.audio.engine.Session;
import dev.bellows.audio.engine.stage.Performance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceTest extends PatchTest {
    private Part chooser(String kind, String... more) {
        String ports = Patch.block(
                "ports", Patch.range("low", 0, 1), Patch.range("high", 1, 2, "volume_dB -20"), String.join("\n", more));
        return patch.node(kind, ports)
                .on(0, patch.signal("S"))
                .branch("low", patch.level(0.5))
                .branch("high", patch.level(0.8), patch.level(0.1));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5", "0.99, 0.5", "1, 0.09", "2, 0.09", "2.1, 0", "-1, 0"})
    void aSelectorTakesTheBranchWhoseRangeHoldsTheSignal(double signal, double level) {
        Heard heard = patch.render(chooser("Selector"), "S", signal);
        assertEquals(level, heard.at(0), 1e-6);
        assertEquals(level == 0, !heard.warnings().isEmpty());
    }

    @Test
    void theDefaultTakesWhatNoRangeHolds() {
        Part selector =
                chooser("Selector", Patch.range("rest", 0, 0, "default 1")).branch("rest", patch.level(0.3));
        assertEquals(0.3, patch.render(selector, "S", 7).at(0), 1e-6);
    }

    @Test
    void branchesOfOneNameTakeTheWiresInTurn() {
        Part selector = patch.node(
                        "Selector", Patch.block("ports", Patch.range("port", 0, 1), Patch.range("port", 1, 2)))
                .on(0, patch.signal("S"))
                .branch("port", patch.level(0.1), patch.level(0.2));
        assertEquals(0.2, patch.render(selector, "S", 1.5).at(0), 1e-6);
    }

    @Test
    void aSelectorKeepsItsBranch() {
        Session session = new Session();
        session.play(patch.plan(chooser("Selector")));
        session.run(0.1);
        session.scene.set("S", 1);
        assertEquals(0.5, session.run(0.3).last(), 1e-6);
    }

    @Test
    void aSwitchCrossfadesAtEqualPower() {
        Session session = new Session();
        session.play(patch.plan(chooser("Switch").with("CrossfadeTime 200")));
        session.run(0.1);
        session.scene.set("S", 1);
        Heard change = session.run(0.3);
        assertEquals((0.5 + 0.09) * Math.sqrt(0.5), change.at(0.1), 1e-3);
        assertEquals(0.09, change.last(), 1e-6);
        assertTrue(session.all().largestJump() < 1e-4);
    }

    @Test
    void aPlaylistPlaysItsPortsInOrderWithNoGap() {
        Part playlist = patch.node("Playlist", "portsCount 3")
                .on(3, patch.level(0.3, "time 1"))
                .on(1, patch.level(0.1, "time 10"))
                .on(2, patch.level(0.2, "time 1"));
        Heard heard = patch.render(playlist);
        assertEquals(576, heard.frames());
        for (int i = 0; i < 576; i++) {
            assertEquals(i < 480 ? 0.1 : i < 528 ? 0.2 : 0.3, heard.audio()[0][i], 1e-6);
        }
    }

    @Test
    void aStoppedPlaylistDoesNotGoOn() {
        Session session = new Session();
        Performance run = session.play(
                patch.plan(patch.node("Playlist").on(1, patch.level(0.1)).on(2, patch.level(0.9))));
        session.run(0.1);
        session.stage.stop(run);
        assertEquals(0.1, session.run(0.2).peak(), 1e-6);
        assertTrue(run.isFinished());
    }
}
