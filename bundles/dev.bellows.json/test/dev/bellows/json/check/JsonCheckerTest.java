package dev.bellows.json.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.api.files.Definition;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.Workshop;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.resource.check.CheckResult;
import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonCheckerTest {
    @TempDir
    Path folder;

    @Test
    void warnsOfWhatIsValidButOdd() throws IOException {
        Workshop workshop = new Workshop(folder);
        workshop.write("list.json", "[1]");
        workshop.write("twice.JSON", "{\"a\": 1, \"a\": 2}");
        Files.write(workshop.write("wide.json", ""), "{}".getBytes(StandardCharsets.UTF_16));
        workshop.write("marked.json", "\uFEFF{}");
        assertEquals(
                List.of("list.json json-root", "twice.JSON json-duplicate-key", "wide.json json-encoding"),
                rules(check(workshop).check(Progress.NONE)));
        assertFalse(rules(check(workshop.in(Dialect.DAYZ)).check(Progress.NONE)).contains("list.json json-root"));
    }

    @Test
    void leavesFilesThatAllowCommentsAlone() throws IOException {
        Workshop workshop = new Workshop(folder);
        for (String path :
                List.of("bellows.json", "docs/tsconfig.json", ".eslintrc.json", "docs/node_modules/x/a.json")) {
            workshop.write(path, "{ /* fine here */ }");
        }
        assertEquals(List.of(), rules(check(workshop).check(Progress.NONE)));
    }

    @Test
    void aBrokenFileBesideTheArchivesOfADownloadGetsOneWarning() throws IOException {
        Workshop workshop = new Workshop(folder).in(Dialect.DAYZ);
        workshop.write("meta.cpp", "protocol = 1;");
        Files.write(workshop.write("Addons/empty.pbo", ""), new byte[21]);
        Path annotated = workshop.write("Extras/annotated.json", "{\"a\": .5, // half\n\"b\": 1,}");

        assertEquals(
                List.of(Severity.WARNING),
                severitiesIn(annotated, check(workshop).check(Progress.NONE)));
        assertEquals(
                List.of(Severity.WARNING),
                severitiesIn(annotated, check(workshop).checkSyntax(Progress.NONE)));
        ProjectCheck alone =
                new ProjectCheck(Project.open(annotated, ProjectOptions.ISOLATED), FileTypes.of(new JsonChecker()));
        assertEquals(Collections.nCopies(3, Severity.ERROR), severitiesIn(annotated, alone.check(Progress.NONE)));
    }

    private static List<Severity> severitiesIn(Path file, CheckResult result) {
        return result.diagnostics().stream()
                .filter(found -> found.file().equals(file) && found.rule().startsWith("json-"))
                .map(Diagnostic::severity)
                .toList();
    }

    @Test
    void checksABoundFileAgainWhenItsClassChanges() throws IOException {
        Workshop workshop = new Workshop(folder);
        workshop.write(
                "bellows.json", "{\"json\": {\"Configs\": \"Camp\", \"free.json\": \"\", \"lost*.json\": \"Cmap\"}}");
        for (String name : List.of("camp", "free", "lost", "lost2")) {
            workshop.write("Configs/" + name + ".json", "{\"size\": 1}");
        }
        Path script = workshop.write("Camp.c", "class Camp { int size; }");
        ProjectCheck check = check(workshop);
        assertEquals(List.of("lost.json json-unknown-class"), rules(check.check(Progress.NONE)));
        workshop.write("Camp.c", "class Camp { int Size; }");
        assertEquals(
                List.of("camp.json json-key-case", "lost.json json-unknown-class"),
                rules(check.recheck(Set.of(script), Progress.NONE)));
    }

    @Test
    void warnsOfABindingWhoseFileWasRenamed() throws IOException {
        Workshop workshop = new Workshop(folder);
        workshop.write("bellows.json", """
                {"exclude": ["Old"], "json": {"Old": "Camp", "gone.json": "",
                "Configs/camp.json": "Camp"}}""");
        workshop.write("Camp.c", "class Camp {}");
        workshop.write("Old/excluded.json", "{}");
        Path bound = workshop.write("Configs/camp.json", "{}");
        ProjectCheck check = check(workshop);
        assertEquals(List.of(), rules(check.check(Progress.NONE)));

        Path renamed = Files.move(bound, bound.resolveSibling("base.json"));
        CheckResult result = check.recheck(Set.of(bound, renamed), Progress.NONE);
        assertEquals(List.of("bellows.json json-unused-binding"), rules(result));
        assertEquals(2, result.diagnostics().getLast().start().line());

        Files.move(renamed, bound);
        assertEquals(List.of(), rules(check.recheck(Set.of(bound, renamed), Progress.NONE)));
    }

    @Test
    void givesEditorsFixesProposalsAndDefinitions() throws IOException {
        Workshop workshop = new Workshop(folder);
        workshop.write("bellows.json", "{\"json\": {\"camp.json\": \"Camp\"}}");
        Path script = workshop.write("Camp.c", "class Camp { int size; bool lit; }");
        Path file = workshop.write("camp.json", "{}");
        ProjectCheck check = check(workshop);
        SourceText typed = SourceText.of("{\"size\": .5, }");
        ProjectSource source =
                check.types().source(check.project(), check.project().file(file), typed);

        assertEquals(
                List.of("lit"),
                source.proposals(13).stream().map(Proposal::label).toList());
        Definition field = check.types()
                .source(check.project(), source.file(), SourceText.of("{\"size\": true}"))
                .definition(3)
                .orElseThrow();
        assertEquals(script, field.file().location());
        assertEquals(new Span(17, 4), field.place());
        assertTrue(check.fixes(file, typed, check.types().get(ScriptChecker.class)).values().stream()
                .anyMatch(
                        fixes -> fixes.contains(new Fix("Fix all syntax errors in this file", new Span(9, 3), "0.5"))));
    }

    @Test
    void entersABindingAndKeepsTheRestOfTheSettings() throws IOException {
        Workshop workshop = new Workshop(folder);
        Path file = workshop.write("Configs/camp.json", "{}");
        Path settings = workshop.write("bellows.json", "{\n\t// Ours.\n\t\"version\": 1,\n}\n");
        new Binding("Old", Optional.empty()).save(settings, file);
        Binding binding = new Binding("array<ref Camp>", Optional.of(Mechanism.CONTEXT));
        binding.save(settings, file);
        binding.save(settings, workshop.write("top.json", "{}"));
        assertEquals("""
                {
                	// Ours.
                	"version": 1,
                	"json": {
                		"Configs/camp.json": "array<ref Camp> for context",
                		"/top.json": "array<ref Camp> for context"
                	},
                }
                """, Files.readString(settings));
        assertEquals(Optional.of(binding), Binding.of(workshop.project(), file));
        workshop.write("bellows.json", "{ \"version\": ");
        assertThrows(IOException.class, () -> binding.save(settings, file));
        assertEquals("{ \"version\": ", Files.readString(settings));
    }

    private static ProjectCheck check(Workshop workshop) throws IOException {
        ScriptChecker scripts = workshop.scripts();
        return new ProjectCheck(workshop.project(), FileTypes.of(scripts, new JsonChecker()));
    }

    private static List<String> rules(CheckResult result) {
        return result.diagnostics().stream()
                .filter(found -> !found.rule().equals("no-game-data"))
                .map(found -> found.file().getFileName() + " " + found.rule())
                .toList();
    }
}
