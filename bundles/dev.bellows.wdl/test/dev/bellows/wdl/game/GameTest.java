package dev.bellows.wdl.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.api.files.Graph;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import dev.bellows.testing.TestFiles;
import dev.bellows.wdl.store.Store;
import dev.bellows.wdl.store.StoreNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks the example game in one place at a time. */
class GameTest {
    private static String example() throws IOException {
        return Files.readString(TestFiles.checkout().resolve("examples/lighthouse/lighthouse.wdl"));
    }

    private static List<String> findings(String text) {
        return new Game(Store.ofText(text))
                .notes().stream()
                        .map(note -> note.level() + " " + note.rule() + " at "
                                + text.substring(
                                        note.place().span().offset(),
                                        note.place().span().end()))
                        .toList();
    }

    @Test
    void aMisspeltNameHasAFixAndTheNamesOfItsKindAsProposals() throws IOException {
        String text = example().replace("\"start\": \"Jetty\"", "\"start\": \"Celar\"");
        Span slip = new Span(text.indexOf("Celar"), 5);
        Game game = new Game(Store.ofText(text));

        assertEquals(
                Optional.of(new Fix("Change to 'Cellar'", slip, "Cellar")),
                game.fixFor(game.notes().getFirst()));
        assertEquals(
                Stream.of("Jetty", "Hall", "Cellar", "Lamp room")
                        .map(room -> new Proposal(room, "room", slip))
                        .toList(),
                game.proposalsAt(slip.offset()));
        assertEquals(List.of(), game.proposalsAt(text.indexOf("slippery")));
    }

    @Test
    void aShortNameIsMendedAndCompletedToo() throws IOException {
        String text = example().replace("\"start\": \"Jetty\"", "\"start\": \"Hal\"");
        Span slip = new Span(text.indexOf("Hal\""), 3);
        Game game = new Game(Store.ofText(text));

        assertEquals(
                Optional.of(new Fix("Change to 'Hall'", slip, "Hall")),
                game.fixFor(game.notes().getFirst()));
        assertEquals("Hall", game.proposalsAt(slip.end()).getFirst().label());
    }

    @Test
    void theExampleIsClean() throws IOException {
        assertEquals(List.of(), findings(example()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "start": "Jetty"           | "start": "JETTY"             |
            "action": "take"           | "action": "TaKe"             |
            "prefab": true             | "prefab": null               |
            "start": "Jetty"           | "start": "Pier"              | ERROR wdl-unknown-reference at "Pier"
            "start": "Jetty"           | "start": 1                   | ERROR wdl-wrong-type at "start"
            {"in_room": "Lamp room"}   | "Lamp room"                  | ERROR wdl-missing-attribute at "GAME"
            "intro"                    | "Intro"                      | ERROR wdl-missing-attribute at "GAME"
            "connections": []          | "exits": []                  | ERROR wdl-missing-attribute at "Lamp room"
            "connections": []          | "connections": [3]           | ERROR wdl-wrong-type at 3
            "south", "to": "Jetty"     | "south", "to": "Jety"        | ERROR wdl-unknown-reference at "Jety"
            "direction": "down"        | "direction": "SOUTH"         | ERROR wdl-duplicate at "SOUTH"
            "down", "to": "Cellar"     | "down", "to": "Hall"         | WARNING wdl-unreachable-room at "Cellar"
            "in": "npc"                | "in": "NPC"                  | ERROR wdl-unknown-reference at "NPC"
            "action": "turnon"         | "action": "light"            | ERROR wdl-unknown-word at "light"
            "INVENTORY"                | "inventory"                  | ERROR wdl-unknown-word at "inventory"
            "item_id": "Oil"           | "item_id": "Wax"             | ERROR wdl-unknown-reference at "Wax"
            "text_success": "It is heavier than it looks." | "conditions": [{"type": "INVENTORY", "item_id": "lamp"}] | WARNING wdl-dropped at "lamp"
            "in": "Hall"               | "in": "Attic"                | ERROR wdl-unknown-reference at "Attic"
            "action_id": "Matches"     | "action_id": "Oil"           | ERROR wdl-unknown-reference at "Oil"
            "GIVE_ITEM"                | "SELL"                       | ERROR wdl-unknown-word at "SELL"
            "to_id": "thanks"          | "to_id": "Thanks"            | ERROR wdl-unknown-reference at "Thanks"
            "Sailor": {                | "Sailor": {"skilltree": {},  | ERROR wdl-unknown-attribute at "skilltree"
            "fisherman"                | "diver"                      | ERROR wdl-unknown-word at "diver"
            "prefab": true             | "base_stats": {"health": {"current": 1, "max": 12}} | ERROR wdl-conflicting-stat at 12
            [{"Task Name": "Climb"}]   | [{"Task Name": "Swim"}]      | ERROR wdl-unknown-reference at "Swim"
            ["Fetch oil"]              | ["Fetch wax"]                | WARNING wdl-unknown-reference at "Fetch wax"
            "Target Name": "Oil"       | "Target Name": "Hall"        | WARNING wdl-unknown-reference at "Hall"
            "XP": 50                   | "Gold": 50                   | ERROR wdl-unknown-attribute at "Gold"
            "XP": 50                   | "XP": 5e1                    | WARNING wdl-dropped at 5e1
            "QUESTS"                   | "QUEST"                      | ERROR wdl-misnamed-section at "QUEST"
            "NPCS"                     | "NPC"                        | WARNING wdl-misnamed-section at "NPC"
            "Keeper"                   | "Nineteen bytes long"        |
            "Keeper"                   | "Nineteen bytes lông"        | WARNING wdl-overflow at "Nineteen bytes lông"
            "wind": 7,                 | "wind": 7, /* knots */       | WARNING wdl-lenient-json at /
            "wind": 7,                 | "wind": 7;                   | ERROR wdl-syntax at ;
            """)
    void findsTheOneFault(String good, String bad, String finding) throws IOException {
        String text = example();
        assertTrue(text.contains(good), good);
        assertEquals(Stream.ofNullable(finding).toList(), findings(text.replaceFirst(Pattern.quote(good), bad)));
    }

    @Test
    void anAbsentSectionIsSaidOnce() throws IOException {
        assertEquals(
                List.of("ERROR wdl-missing-attribute at "), findings(example().replace("\"ROOMS\"", "\"PLACES\"")));
    }

    @Test
    void aReferenceLeadsToItsDefinition() throws IOException {
        String text = example();
        Game game = new Game(Store.ofText(text));
        StoreNode room =
                game.referenceAt(text.indexOf("Cellar\"}")).orElseThrow().target();
        assertEquals(text.indexOf("\"Cellar\": {"), room.key().span().offset());
        assertEquals(Optional.empty(), game.referenceAt(text.indexOf("slippery")));
    }

    @Test
    void theMapHasEveryRoomAndConnection() throws IOException {
        Graph map = new Game(Store.ofText(example())).map().orElseThrow();
        assertEquals(
                List.of(
                        "Start Jetty []",
                        "Room Hall [NPC: Keeper]",
                        "Room Cellar [item: Oil]",
                        "End Lamp room [item: Lamp]"),
                map.boxes().stream()
                        .map(box -> box.kind() + " " + box.title() + " " + box.details())
                        .toList());
        assertEquals(5, map.arrows().size());
        assertTrue(map.arrows().contains(new Graph.Arrow("Hall", "Cellar", "down")));
    }

    @Test
    void noEditMakesItThrowOrPointOutsideTheText() throws IOException {
        List<String> pieces =
                List.of("", "{", "}", "[", "]", "\"", ",", ":", "null", "1.5", "\\", ".", "/*", "\"self\"", "{}", "[]");
        List<MatchResult> tokens =
                Pattern.compile("\"[^\"]*\"|\\S").matcher(example()).results().toList();
        java.util.Random random = new java.util.Random(9);
        for (int round = 0; round < 1500; round++) {
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            String piece = random.nextBoolean()
                    ? pieces.get(random.nextInt(pieces.size()))
                    : tokens.get(random.nextInt(tokens.size())).group();
            StringBuilder text = new StringBuilder(example()).replace(token.start(), token.end(), piece);
            text.setLength(round % 10 == 0 ? token.start() + piece.length() : text.length());
            Game game = new Game(Store.ofText(text.toString()));
            game.notes().forEach(note -> assertTrue(note.place().span().end() <= text.length(), note.message()));
            game.map()
                    .ifPresent(map ->
                            map.boxes().forEach(box -> assertTrue(box.place().end() <= text.length())));
        }
    }
}
