package dev.bellows.cli.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.CommandRun;
import dev.bellows.json.syntax.JsonDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsClassesAndReportsKeysBesideThem() throws IOException {
        Path sample = Files.writeString(folder.resolve("base-camp.json"), """
                {"name": "x", "max-men": 1, "posts": [{"range": 1}, {"range": 2.5}], "mix": [1, "a"]}""");
        CommandRun run = CommandRun.of("json", "class", sample);
        assertEquals("""
                class BaseCampPost : JsonApiStruct
                {
                	float range;

                	void BaseCampPost()
                	{
                		RegV("range");
                	}
                }

                //! Load it with LoadFromFile or ExpandFromRAW, and save it with PackToFile.
                class BaseCamp : JsonApiStruct
                {
                	string name;
                	ref array<ref BaseCampPost> posts;
                	// Left out: "max-men" is no identifier.
                	// Left out: "mix" mixes types.

                	void BaseCamp()
                	{
                		RegV("name");
                		RegV("posts");
                	}
                }
                """, run.out());
        assertEquals(0, run.status());
        assertTrue(
                run.err()
                        .contains(
                                ":1:15: warning: \"max-men\" is no identifier, so it cannot be a field; it is left out [json-invalid-key]"),
                run.err());
        assertTrue(run.err().contains("[json-mixed-array]"), run.err());
    }

    @Test
    void refusesABrokenSampleAndKeepsAnExistingScript() throws IOException {
        Path sample = Files.writeString(folder.resolve("a.json"), "{\"a\": .5}");
        assertEquals(1, CommandRun.of("json", "class", sample).status());
        Files.writeString(sample, "{}");
        Path script = Files.writeString(folder.resolve("A.c"), "// mine");
        assertEquals(2, CommandRun.of("json", "class", sample, "-o", script).status());
        assertEquals("// mine", Files.readString(script));
        assertEquals(2, CommandRun.of("json", "class", sample, "--for", "xml").status());
        assertEquals(2, CommandRun.of("json", "class", sample, "--class", "a b").status());
    }

    @Test
    void takesTheModuleFromWhereTheScriptGoes() throws IOException {
        Files.writeString(folder.resolve("addon.gproj"), "GameProject {\n ID \"Mod\"\n}\n");
        Path early = Files.createDirectories(folder.resolve("Scripts/GameLib"));
        Path late = Files.createDirectories(folder.resolve("Scripts/Game"));
        Files.writeString(early.resolve("Early.c"), "class Early {}");
        Files.writeString(late.resolve("Icon.c"), "class Icon {}");
        Path sample = Files.writeString(folder.resolve("mark.json"), "{\"Icon\": 1}");

        CommandRun.of("json", "class", sample, "--class", "A", "-o", early.resolve("A.c"));
        assertTrue(Files.readString(early.resolve("A.c")).contains("int Icon;"));
        CommandRun.of("json", "class", sample, "--class", "B", "-o", late.resolve("B.c"));
        assertTrue(Files.readString(late.resolve("B.c")).contains("Left out: \"Icon\""));
    }

    @Test
    void showsWhatALoadWouldDo() throws IOException {
        Path script = Files.writeString(folder.resolve("Camp.c"), """
                class Camp : JsonApiStruct { int men = 4; string name; void Camp() { RegAll(); } }""");
        Path file = Files.writeString(folder.resolve("camp.json"), "{\"name\": \"x\",\n\"Men\": 1}");
        CommandRun run = CommandRun.of("json", "hydrate", file, "--class", "Camp", "--in", script);
        assertEquals(
                List.of(
                        "Camp, through JsonApiStruct",
                        "filled   name  \"x\"",
                        "ignored  Men   1  line 2, letter case: 'Men' differs in case from the field 'men' of Camp",
                        "default  men   4",
                        "1 filled, 1 default, 1 ignored"),
                run.out().lines().toList());
        String json = CommandRun.of("json", "hydrate", file, "--class", "Camp", "--format", "json")
                .out();
        assertTrue(JsonDocument.parse(json).isValid() && json.contains("\"cause\": \"letter case\""), json);
        CommandRun unknown = CommandRun.of("json", "hydrate", file, "--class", "Cmap", "--in", folder);
        assertEquals(2, unknown.status());
        assertTrue(unknown.err().contains("there is no class 'Cmap'; did you mean 'Camp'?"), unknown.err());
    }
}
