package dev.bellows.script.ide.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.Bench;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenameTest {
    @TempDir
    Path folder;

    private static Change rename(Bench.Caret caret, String name) throws RefusedException {
        return Rename.at(caret.file(), caret.offset()).to(name, Progress.NONE);
    }

    private static List<String> after(Change change) {
        return change.files().stream().map(Change.FileChange::after).toList();
    }

    /** Each '@' is the name that is renamed; any other 'Old' must stay. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "class |@ { void @() {} void ~@() {} } @ g = new @(); modded class @ {} class Sub : @ {}",
                "class A { void @() {} void Old(int i) {} } class B : A { override void |@() { super.@(); Old(1); } } class C : A { override void @() {} } class D { void Old() {} }",
                "class A { int |@; int F(int Old) { return Old + this.@; } } // Old",
                "void F(int |@) { Print(@); } void G(int Old) { F(@: Old); }",
                "void F(int @) { Print(@); } void G() { F(|@: 1); }",
                "void F() {\n#ifdef A\nint @ = 1;\n#else\nint |@ = 2;\n#endif\nPrint(@); }",
                "class A { void |@() {} }\n#ifdef OFF\nclass B : A { override void @() {} }\n#endif",
                "class A { [RplProp(onRplName: \"@\")] int m_i; void |@() {} }",
                "void |@(int a); typedef func @; array<@> g;",
                "enum E { |@ } E g = E.@;",
                "class |@ : ScriptComponent {} class @Class : ScriptComponentClass {}",
                "void F() { { int |@; Print(@); } { int Fresh; } }"
            })
    void renamesExactlyTheSymbol(String marked) throws RefusedException {
        Change change = rename(new Bench(folder).at(marked.replace("@", "Old")), "Fresh");
        assertEquals(List.of(marked.replace("|", "").replace("@", "Fresh")), after(change));
    }

    @Test
    void renamesAClassWhereTheSettingsBindJsonFilesToIt() throws RefusedException {
        Bench bench = new Bench(folder).script("Hint", "class Old {}");
        String settings = """
{ // Old
  "defines": ["Old"],
  "json": {"Old": "@", "a.json": "map<string, ref @> for context", "b.json": "Older", "c.json": "MyOld"}
}""";
        bench.write("mod/bellows.json", settings.replace("@", "Old"));

        assertEquals(
                List.of("class Fresh {}", settings.replace("@", "Fresh")),
                after(rename(bench.on("mod/Scripts/Game/Hint.c", "Old"), "Fresh")));
    }

    @Test
    void warnsOfTheKeyOfAFieldInABoundFile() throws RefusedException {
        Bench bench = new Bench(folder).script("Hint", "class Hint { int size; }");
        bench.write("mod/bellows.json", "{\"json\": {\"bound.json\": \"Hint\"}}");
        bench.write("mod/bound.json", "{\"name\": \"size\",\n\"size\" : 1}");
        bench.write("mod/free.json", "{\"size\": 1}");

        assertEquals(
                List.of("bound.json:2 also names 'size' and is left as it is."),
                rename(bench.on("mod/Scripts/Game/Hint.c", "size"), "width").warnings());
    }

    @Test
    void renamesTheKeysOfAnAttribute() throws RefusedException {
        Bench bench = new Bench(folder)
                .script(
                        "Gate",
                        "class Gate : ScriptComponent { [Attribute()] int m_iOld; } class Sub : Gate {} class Other { [Attribute()] int m_iOld; [Attribute()] ref Gate m_Gate; }");
        String config = "Other {\n m_iOld 1\n m_Gate Gate \"{0000000000000001}\" {\n  @ 2\n }\n}";
        String layer =
                "$grp Sub : \"a.et\" {\n {\n  @ 3\n }\n}\nGenericEntity {\n components {\n  Gate {\n   @ 4\n  }\n }\n}";
        bench.write("mod/a.conf", config.replace("@", "m_iOld"));
        bench.write("mod/b.layer", layer.replace("@", "m_iOld"));
        List<String> texts = after(rename(bench.on("mod/Scripts/Game/Gate.c", "m_iOld"), "m_iNew"));
        assertEquals(List.of(config.replace("@", "m_iNew"), layer.replace("@", "m_iNew")), texts.subList(1, 3));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            Do|or g;                                                    => X      => 'Door' belongs to the game
            modded class Do|or {}                                       => X      => belongs to the game
            class G : Door { override void Set|State(EState s) {} }     => X      => Door.SetState' belongs to the game
            void F(Door d) { d.Lo|ck(); }                               => X      => the dependency Locks
            modded class Go|ne {}                                       => X      => was not found
            class G : Door { void M|ine() {} }                          => Push   => Door.Push' is already declared
            class A { int m|_a; } class B : A { int m_b; }              => m_b    => B.m_b' is already declared
            class |A {}                                                 => Door   => Door' is already declared
            void F(int |a, int b) {}                                    => b      => already declared in this function
            class A { int m|_a; int F(int b) { return m_a; } }          => b      => would mean something else
            class A { int m_a; int F(int |b) { return m_a; } }          => m_a    => would mean something else
            int |g;                                                     => class  => keyword
            int |g;                                                     => 1a     => digit
            int g; |                                                    => a      => Put the caret
            """, quoteCharacter = '`')
    void refusesWithTheCause(String text, String name, String cause) {
        String message = assertThrows(RefusedException.class, () -> rename(new Bench(folder).at(text), name))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void warnsOfAMemberOfATemplatesArgument() throws RefusedException {
        String text = "class A { void Ti|ck() {} }\nclass Box<Class T> { void F(T t) { t.Tick(); } }";
        assertEquals(1, rename(new Bench(folder).at(text), "Tock").warnings().size());
    }

    @Test
    void warnsOfAStringThatMayMeanIt() throws RefusedException {
        assertEquals(
                List.of("Scripts/Game/Main.c:2 also names 'Tick' and is left as it is."),
                rename(new Bench(folder).at("void Ti|ck() {}\nstring s = \"Tick\";"), "Tock")
                        .warnings());
    }
}
