package dev.bellows.script.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.project.Dialect;
import dev.bellows.script.ide.change.Change;
import dev.bellows.script.ide.change.Modding;
import dev.bellows.script.ide.change.QuickFixes;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.change.Rename;
import dev.bellows.script.ide.completion.Completion;
import dev.bellows.script.ide.format.Formatter;
import dev.bellows.script.ide.info.Hover;
import dev.bellows.script.ide.info.InlayHint;
import dev.bellows.script.ide.info.SemanticColours;
import dev.bellows.script.ide.info.SignatureHelp;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.navigation.CallHierarchy;
import dev.bellows.script.ide.navigation.Links;
import dev.bellows.script.ide.navigation.References;
import dev.bellows.script.ide.navigation.TypeHierarchy;
import dev.bellows.script.ide.text.Folds;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.ide.text.Typing;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.view.ScriptView;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every feature at random places of randomly damaged code. */
class HalfTypedTest {
    private static final List<String> SCRAPS = List.of(
            "",
            ".",
            "(",
            ")",
            "{",
            "}",
            "\"",
            "[",
            "<",
            "\n",
            "/*",
            "#ifdef A\n",
            " new ",
            ",",
            "=",
            "class ",
            "~",
            "\uD83D\uDE00",
            "x:",
            " override ");

    @TempDir
    Path folder;

    @Test
    void noFeatureFailsAndEveryEditLiesWithinItsText() throws IOException {
        OpenFile saved = new Bench(folder).at("").file();
        String whole = Files.readString(TestFiles.outpost().resolve("Scripts/Game/Outpost/OUT_AlarmComponent.c"))
                + Files.readString(folder.resolve("game/scripts/Game/Door.c"))
                        .replace("class Door", "class Gate : Door")
                        .replace("enum EState", "modded enum EState");
        Random random = new Random(Long.getLong("seed", 1));
        for (int round = 0; round < Integer.getInteger("rounds", 300); round++) {
            int at = random.nextInt(whole.length());
            int end = random.nextInt(8) == 0 ? whole.length() : random.nextBoolean() ? Lines.end(whole, at) : at;
            String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
            OpenFile file = saved.withText(whole.substring(0, at) + scrap + whole.substring(end));
            int offset = at + scrap.length();
            try {
                ask(file, offset);
                change(file, offset);
            } catch (RuntimeException failure) {
                fail(
                        new StringBuilder(file.text())
                                .insert(offset, '|')
                                .substring(
                                        Math.max(0, offset - 80),
                                        Math.min(file.text().length(), offset + 40)),
                        failure);
            }
        }
    }

    private static void ask(OpenFile file, int offset) {
        Completion completion = Completion.at(file, offset, 20);
        assertTrue(completion.replaced().touches(offset)
                && completion.replaced().end() <= file.text().length());
        completion.proposals().stream()
                .limit(3)
                .forEach(proposal -> proposal.documentation().get());
        Hover.at(file, offset);
        SignatureHelp.at(file, offset);
        Links.at(file, offset);
        Links.toImplementations(file, offset);
        References.inScript(file, offset);
        TypeHierarchy.at(file, offset);
        CallHierarchy.at(file, offset)
                .flatMap(function -> function.place().get())
                .ifPresent(place -> CallHierarchy.callees(file, place));
        InlayHint.of(file.script());
        Folds.of(file.text());
        int end = 0;
        for (SemanticColours.Span span : SemanticColours.of(
                file.script(), ScriptView.of(file.text(), file.script().scanned()))) {
            assertTrue(span.offset() >= end, "colours overlap");
            end = span.offset() + span.length();
        }
    }

    private static void change(OpenFile file, int offset) {
        Stream.of("\n", "}", "\"", ":")
                .forEach(key -> Typing.of(file.text(), offset, key)
                        .ifPresent(typed -> Lines.edited(file.text(), List.of(typed.edit()))));
        QuickFixes.at(file, new Range(0, file.text().length()))
                .forEach(fix -> fix.change().files().forEach(Change.FileChange::after));
        Modding.at(file, offset).forEach(change -> change.files().forEach(Change.FileChange::after));
        try {
            Formatter formatter = new Formatter(Dialect.REFORGER);
            String formatted = formatter.format(file.text(), Set.of());
            assertEquals(formatted, formatter.format(formatted, Set.of()));
        } catch (Formatter.Refusal refusal) {
            assertTrue(refusal.problem().offset() <= file.text().length());
        }
        try {
            Rename.at(file, offset).to("Renamed", Progress.NONE).files().forEach(Change.FileChange::after);
        } catch (RefusedException refusal) {
            assertFalse(refusal.getMessage().contains("just changed"), refusal.getMessage());
        }
    }
}
