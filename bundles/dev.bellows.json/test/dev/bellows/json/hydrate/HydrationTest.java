package dev.bellows.json.hydrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.api.text.Proposal;
import dev.bellows.core.text.TextEncoding;
import dev.bellows.json.Workshop;
import dev.bellows.json.assist.ClassMatches;
import dev.bellows.json.assist.Completion;
import dev.bellows.json.classes.Target;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.resource.project.Dialect;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.typing.Finding;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HydrationTest {
    private static final String STRUCTS = """
            class Post : JsonApiStruct
            {
                string name;
                int men = 2;
                void Post() { RegAll(); }
            }
            class Inert : JsonApiStruct { int depth; }
            class Camp : JsonApiStruct
            {
                float radius = 400;
                int waves;
                bool lit;
                string motto;
                vector gate;
                int secret = 7;
                ref array<int> codes;
                ref array<ref Post> posts;
                ref Inert cellar;
                void Camp()
                {
                    motto = "Hold";
                    RegV("radius"); RegV("waves"); RegV("lit"); RegV("motto"); RegV("gate");
                    RegV("codes"); RegV("posts"); this.RegV("cellar");
                }
            }
            """;

    private static final String PLAIN = """
            class Item { protected int count; }
            class Tool : Item { float wear; }
            class Own { int x; bool SerializationLoad(LoadContext context) { return true; } }
            class Store
            {
                static int made;
                [NonSerialized()] int cache;
                bool open;
                ref map<int, ref Item> shelves;
                ref Item best;
                ref Own own;
                ref Color paint;
            }
            """;

    @TempDir
    Path folder;

    @Test
    void tellsFilledFromDefaultFromIgnored() throws Exception {
        assertEquals("""
                filled radius 1
                ignored Waves 3 letter case: 'Waves' differs in case from the field 'waves' of Camp
                ignored lit "yes" wrong type: 'lit' is bool and takes true or false, not a string
                ignored secret 1 never registered: Camp never calls RegV("secret"), so the field keeps 7
                ignored moto "x" no such field: Camp has no field 'moto'; did you mean 'motto'?
                ignored max-men 1 no field name: "max-men" is no identifier, so no field can take this key
                filled gate [3 items]
                filled codes [3 items]
                ignored codes[] "2" mixed array: an item of 'codes' is int and takes a whole number, not a string
                unknown codes[] 76561198000000001 beyond 32 bits: 76561198000000001 is beyond the 32 bits of int; a string would keep it
                filled posts [2 items]
                filled posts[].name "a" x2
                default posts[].men 2
                unknown posts[].men 1.5 not documented: 'men' is int and takes a whole number; the game may not read 1.5
                filled cellar {1 key}
                ignored cellar.depth 2 never registered: Inert never calls RegV("depth"), so the field keeps 0
                default waves 0
                default lit false
                default motto "Hold"
                """, rows(new Workshop(folder).target(STRUCTS, "Camp"), """
                        {"radius": 1, "Waves": 3, "lit": "yes", "secret": 1, "moto": "x", "max-men": 1, "gate": [1, 2, 3],
                         "codes": [1, "2", 76561198000000001], "posts": [{"name": "a"}, {"name": "b", "men": 1.5}],
                         "cellar": {"depth": 2}}"""));
    }

    @Test
    void listsAFieldThatNoFileCouldFill() throws Exception {
        assertEquals("default depth 0 never registered\n", rows(new Workshop(folder).target(STRUCTS, "Inert"), "{}"));
    }

    @Test
    void aContextTakesAllButWhatIsExcluded() throws Exception {
        assertEquals("""
                ignored made 1 excluded: Store.made is static or constant, so it keeps 0
                ignored cache 1 excluded: Store.cache is [NonSerialized()], so it keeps 0
                unknown open 1 not documented: 'open' is bool and takes true or false; the game may not read 1
                filled shelves {2 keys}
                filled shelves.*.count 4
                ignored shelves.* {0 keys} wrong type: the keys of map<int, ref Item> are whole numbers in quotes, not "top"
                filled best {2 keys}
                unknown best.$type "Tool" cannot be told: it names the class if EnableTypeDiscriminator is on
                filled best.wear 0.5
                default best.count 0
                filled own {1 key}
                unknown own {1 key} cannot be told: Own reads keys by its own code, in SerializationLoad
                unknown paint [1 item] cannot be told: only the engine knows how Color is read
                """, rows(new Workshop(folder).withGame().target(PLAIN, "Store"), """
                        {"made": 1, "cache": 1, "open": 1, "shelves": {"1": {"count": 4}, "top": {}},
                         "best": {"$type": "Tool", "wear": 0.5}, "own": {"y": 1}, "paint": [1]}"""));
    }

    @Test
    void dayzTakesAnArrayAtTheRootAndOneForTrue() throws Exception {
        Target target = new Workshop(folder).in(Dialect.DAYZ).target("class Lamp { bool on; }", "array<ref Lamp>");
        assertEquals("filled [].on 1 x2\n", rows(target, "[{\"on\": 1}, {\"on\": false}]"));
        assertEquals(
                "ignored (root) {0 keys} wrong type: the root is array<ref Lamp> and takes an array, not an object\n",
                rows(target, "{}"));
    }

    @Test
    void followsRegistrationThroughBasesAndModdedClasses() throws Exception {
        Target target = new Workshop(folder).target("""
                class Base : JsonApiStruct { int a; int b; int c; void Base() { RegV("a"); RegV("c"); } }
                class Leaf : Base { int d; void Leaf() { RegAll(); UnregV("c"); } }
                modded class Leaf { int e; }
                """, "Leaf");
        assertEquals(
                List.of(Cause.MATCH, Cause.UNCERTAIN, Cause.EXCLUDED, Cause.MATCH, Cause.MATCH, Cause.UNCERTAIN),
                hydrate(target, "{\"a\":1,\"b\":1,\"c\":1,\"d\":1,\"e\":1,\"a\":2}").entries().stream()
                        .map(Entry::cause)
                        .toList());
    }

    @Test
    void keepsQuietAboutWhatItCannotSee() throws Exception {
        Workshop workshop = new Workshop(folder);
        String script = """
                class Heir : FromAbsentMod { int a; Absent b; }
                class Loop : JsonApiStruct { int a; void Add(string name) { RegV(name); } }
                """;
        assertEquals(
                List.of(),
                hydrate(workshop.target(script, "Heir"), "{\"a\": 1, \"b\": 2, \"c\": 3}")
                        .findings());
        assertEquals(
                List.of(),
                hydrate(workshop.target(script, "Loop"), "{\"a\": 1}").findings());
    }

    @Test
    void mendsKeysAndValues() throws Exception {
        Target target = new Workshop(folder).target(STRUCTS, "Camp");
        String text = "{\"Radius\": 1, \"waves\": \"3\", \"lit\": 1, \"motto\": 5, \"gate\": \"1 2 3\", \"codes\": 4}";
        for (Finding finding : hydrate(target, text).findings().reversed()) {
            text = finding.fixes().getFirst().applyTo(text);
        }
        assertEquals(
                "{\"radius\": 1, \"waves\": 3, \"lit\": true, \"motto\": \"5\", \"gate\": [1, 2, 3], \"codes\": [4]}",
                text);
    }

    @Test
    void completesKeysAndValues() throws Exception {
        Target target = new Workshop(folder).target(STRUCTS, "Camp");
        assertEquals(List.of("{\"radius\": 400}"), completed(target, "{\"rad|\"}"));
        assertEquals(List.of("{\n\"radius\": 400,\n\"lit\": true}"), completed(target, "{\n\"ra|\n\"lit\": true}"));
        assertEquals(List.of("{\"lit\": true,\n\"motto\": \"Hold\"\n}"), completed(target, "{\"lit\": true\nmot|\n}"));
        assertEquals(List.of("{\"waves\": 1}"), completed(target, "{\"Wa|x\": 1}"));
        assertEquals(
                List.of("{\"posts\": [{\"men\": 1, \"name\": \"\"}]}"),
                completed(target, "{\"posts\": [{\"men\": 1, |}]}"));
        assertEquals(List.of("{\"lit\": false}", "{\"lit\": true}"), completed(target, "{\"lit\": |}"));
        assertEquals(List.of(), completed(target, "{\"motto\": \"a|\"}"));
        assertEquals(List.of(), completed(target, "{\"other\": {|}}"));
        assertEquals(8, completed(target, "{|").size());
    }

    @Test
    void completesAtEveryPlaceOfEveryPrefix() throws Exception {
        Target target = new Workshop(folder).target(STRUCTS, "Camp");
        String whole = "{\"posts\": [{\"name\": \"a\"}], /* c */ \"lit\": true]}} x";
        for (int length = 0; length <= whole.length(); length++) {
            for (int caret = 0; caret <= length; caret++) {
                for (Proposal proposal : Completion.at(whole.substring(0, length), caret, target)) {
                    assertTrue(proposal.word().offset() <= caret
                            && caret <= proposal.word().end()
                            && proposal.word().end() <= length);
                }
            }
        }
    }

    @Test
    void ranksClassesByTheKeysTheyTake() throws Exception {
        Program program = new Workshop(folder).target(STRUCTS, "Camp").classes().program();
        assertEquals(
                "array<ref Post>",
                ClassMatches.of(JsonDocument.parse("[{\"men\": 1}]").root(), program)
                        .getFirst()
                        .type());
    }

    private static List<String> completed(Target target, String marked) {
        String text = marked.replace("|", "");
        return Completion.at(text, marked.indexOf('|'), target).stream()
                .map(proposal -> {
                    StringBuilder edited = new StringBuilder(text)
                            .replace(proposal.word().offset(), proposal.word().end(), proposal.replacement());
                    proposal.alongside()
                            .forEach(edit -> edited.replace(
                                    edit.span().offset(), edit.span().end(), edit.replacement()));
                    return edited.toString();
                })
                .toList();
    }

    private static Hydration hydrate(Target target, String json) {
        return Hydration.of(JsonDocument.parse(json), TextEncoding.UTF_8, target);
    }

    private static String rows(Target target, String json) {
        return hydrate(target, json).rows().stream()
                .map(row -> String.join(
                                        " ",
                                        row.outcome().label(),
                                        row.first().path(),
                                        row.first().value(),
                                        row.count() > 1 ? "x" + row.count() : row.why())
                                .strip()
                        + "\n")
                .collect(Collectors.joining());
    }
}
