package dev.bellows.audio.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.api.files.FileType;
import dev.bellows.audio.TestGraphs;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.Progress;
import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AudioCheckerTest {
    @TempDir
    Path folder;

    private Path mod;

    @BeforeEach
    void copyTheExample() throws IOException {
        mod = folder.resolve("outpost");
        TestFiles.copy(TestFiles.outpost(), mod);
    }

    private static FileType graphFiles() {
        return new GraphFiles();
    }

    private List<String> check(FileType checker) throws IOException {
        return check(checker, ProjectOptions.ISOLATED);
    }

    private List<String> check(FileType checker, ProjectOptions options) throws IOException {
        Project project = Project.open(mod, options);
        return new ProjectCheck(project, FileTypes.of(checker))
                .check(Progress.NONE).diagnostics().stream()
                        .filter(found -> !project.absences().contains(found))
                        .map(found -> found.rule() + ": " + found.message())
                        .toList();
    }

    private void script(String body) throws IOException {
        Files.writeString(mod.resolve("Scripts/Game/Noise.c"), "void Noise(SoundComponent sound) {\n" + body + "\n}");
    }

    @Test
    void theExampleIsClean() throws IOException {
        assertEquals(List.of(), check(graphFiles()));
        assertEquals(List.of(), check(new EventNameChecker()));
    }

    @Test
    void aSampleThatTheModDeclaresIsMissedWithoutTheGame() throws IOException {
        Files.delete(mod.resolve("Sounds/Samples/Outpost_Bell_02.wav"));
        assertEquals(
                List.of(
                        "missing-sample: the sample Sounds/Samples/Outpost_Bell_02.wav is missing, although Outpost declares it"),
                check(graphFiles()));
    }

    @Test
    void anUndeclaredSampleMayBeTheGames() throws IOException {
        Files.delete(mod.resolve("Sounds/Samples/Outpost_Bell_02.wav"));
        Files.delete(mod.resolve("Sounds/Samples/Outpost_Bell_02.wav.meta"));
        assertEquals(
                List.of(
                        "absent-audio-file: not found here, but perhaps in the game or a dependency: sample Sounds/Samples/Outpost_Bell_02.wav"),
                check(graphFiles()));
    }

    @Test
    void aGitLfsPointerIsNoSample() throws IOException {
        Files.writeString(
                mod.resolve("Sounds/Samples/Outpost_Bell_02.wav"),
                "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 5\n");
        assertTrue(check(graphFiles()).getFirst().matches("missing-sample: .*Bell_02.wav: .*LFS.*"));
    }

    @Test
    void norIsAnEmptyFileOrAnotherFormat() throws IOException {
        Files.writeString(mod.resolve("Sounds/Samples/Outpost_Bell_01.wav"), "");
        Files.writeString(mod.resolve("Sounds/Samples/Outpost_Bell_02.wav"), "OggS" + " ".repeat(5000));
        assertEquals(
                List.of(
                        "missing-sample: Sounds/Samples/Outpost_Bell_01.wav: the file is empty",
                        "missing-sample: Sounds/Samples/Outpost_Bell_02.wav: this is an Ogg file; convert it to PCM WAV"),
                check(graphFiles()));
    }

    @Test
    void aFileOfTheWrongKindIsAnError() throws IOException {
        Files.writeString(mod.resolve("Sounds/Odd.acp"), "AudioSignalResClass {\n}");
        assertEquals(
                List.of("audio-root: a .acp file holds one AudioClass, but this has 'AudioSignalResClass'"),
                check(graphFiles()));
    }

    @Test
    void anEmptyFileIsOnlyAWarning() throws IOException {
        Files.writeString(mod.resolve("Sounds/New.acp"), "");
        assertEquals(
                List.of(Severity.WARNING),
                new ProjectCheck(Project.open(mod, ProjectOptions.ISOLATED), FileTypes.of(graphFiles()))
                        .check(Progress.NONE).diagnostics().stream()
                                .filter(found -> found.file().endsWith("New.acp"))
                                .map(Diagnostic::severity)
                                .toList());
    }

    @Test
    void aVariableHasToBeDeclared() throws IOException {
        Files.writeString(mod.resolve("v.conf"), "AudioVariablesClass { Variables { AudioVariableClass Wind { } } }");
        Files.writeString(
                mod.resolve("v.acp"),
                "AudioClass { vars { VariableClass { id 1054 varName \"Rain\" varResource \"v.conf\" } } }");
        assertEquals(List.of("unknown-audio-variable: v.conf declares no variable Rain"), check(graphFiles()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SOUND_OUTPOST_ALRM", "SOUND_OUTPOST_ALRAM", "SOUND_OUTPOST_ALARMS", "Sound_Outpost_Alarm"})
    void aSlipInAnEventOfTheModIsFoundWithoutTheGame(String name) throws IOException {
        script("sound.SoundEvent(\"" + name + "\");");
        assertEquals(
                List.of("unknown-sound-event: no audio project of Outpost defines the sound event " + name
                        + "; did you mean SOUND_OUTPOST_ALARM?"),
                check(new EventNameChecker()));
    }

    @Test
    void whatMayBeTheGamesOrIsNoCallIsLeftAlone() throws IOException {
        script("""
                sound.SoundEvent("SOUND_DOOR_OPEN"); sound.SoundEvent("SOUND_OUTPOST_ALARM2");
                sound.SoundEvent("SOUND_OUTPOST_ALAR" + letter); MySoundEvent("SOUND_OUTPOST_ALRM");
                // sound.SoundEvent("SOUND_OUTPOST_ALRM");
                /* sound.SoundEvent("SOUND_OUTPOST_ALRM"); */""");
        assertEquals(List.of(), check(new EventNameChecker()));
    }

    @Test
    void aCallThatNamesItsProjectIsCertain() throws IOException {
        script("AudioSystem.PlayEvent(\"Sounds/Outpost.acp\", \"SOUND_DOOR_OPEN\", transform);");
        assertEquals(
                List.of("unknown-sound-event: Outpost.acp has no sound event SOUND_DOOR_OPEN"),
                check(new EventNameChecker()));
    }

    @Test
    void withTheGameEveryNameIsKnown() throws IOException {
        Path game = folder.resolve("game");
        TestGraphs.mod(
                game,
                "Sounds/Door.acp",
                "AudioClass { sounds { SoundClass { id 1033 name \"SOUND_DOOR_OPEN\" } } }",
                "Sounds/Door.acp.meta",
                "MetaFileClass {\n Name \"{00000000000000AA}Sounds/Door.acp\"\n}",
                "Prefabs/Door.et",
                "GenericEntity {\n}",
                "scripts/Game/game.c",
                "class Game {}",
                "scripts/Core/core.c",
                "class Managed {}");
        Files.writeString(
                game.resolve("addon.gproj"), "GameProject {\n ID \"ArmaReforger\"\n GUID \"58D0FB3206B6F859\"\n}");
        script("sound.SoundEvent(\"SOUND_DOOR_OPEN\"); sound.SoundEventBone(\"SOUND_GONG\", \"head\");");
        assertEquals(
                List.of("unknown-sound-event: no audio project defines the sound event SOUND_GONG"),
                check(new EventNameChecker(), ProjectOptions.ISOLATED.withGame(game)));
    }
}
